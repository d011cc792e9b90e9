import {
  brief,
  className,
  definePlugin,
  formatPath,
  LimitError,
  typeName,
  type Field,
  type Plugin,
  type Problem,
  type RuntimeType,
  type Validator,
} from "@attrs/kernel";
import { instanceOf } from "./instance-of";
import { raise } from "./judges";
import { at, atEntry, atKey } from "./places";
import { checkFor } from "./types/check-for";
import { listed, type Misfit } from "./types/misfits";

/** Puts a misfit into words, with the path down to it. */
function explain({ type, value, problems, steps }: Misfit, field: Field): readonly Problem[] {
  return steps.reduceRight(
    (inner, { kind, key, index }) =>
      inner.map(
        kind === "key"
          ? atKey(key, index, field)
          : kind === "entry"
            ? atEntry(key, index, field)
            : at(key as PropertyKey),
      ),
    problems ?? [{ code: "type", message: `must be of type ${typeName(type)}`, got: brief(value) }],
  );
}

function validatorFor(type: RuntimeType): Validator {
  if (typeof type === "function") return instanceOf(type);
  const check = checkFor(type);
  return function checkType(value, field, self) {
    let mismatch;
    try {
      mismatch = check(value, 0, {
        max: 1,
        strict: false,
        horizon: Infinity,
        field,
        self: self as unknown,
        mayRepeat: false,
      });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      throw new LimitError(`${formatPath([field.name], className(self as object))} ${error.message}`);
    }
    return !mismatch || raise(explain(listed(mismatch, 1)[0]!, field));
  };
}

function withTypeCheck(field: Field): Field {
  const { type } = field;
  if (!type || (typeof type === "object" && type.kind === "of")) return field;
  return field.evolve({ validator: [validatorFor(type), ...field.validators] });
}

/**
 * Checks each field against its declared type, after its converter and before its own validators. It looks
 * inside collections, and reports the path to the first member that does not fit.
 */
export function checkTypes(): Plugin<unknown, never> {
  return definePlugin({ name: "checkTypes", transformFields: (fields) => fields.map(withTypeCheck) });
}

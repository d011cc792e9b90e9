import {
  className,
  definePlugin,
  formatPath,
  LimitError,
  type Field,
  type Plugin,
  type RuntimeType,
  type Validator,
} from "@attrs/kernel";
import { instanceOf } from "./instance-of";
import { raise } from "./judges";
import { checkFor } from "./types/check-for";
import { explain } from "./types/mismatch";

function validatorFor(type: RuntimeType): Validator {
  if (typeof type === "function") return instanceOf(type);
  const check = checkFor(type);
  return function checkType(value, field, self) {
    let mismatch;
    try {
      mismatch = check(value, 0, undefined);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      throw new LimitError(`${formatPath([field.name], className(self as object))} ${error.message}`);
    }
    return !mismatch || raise(explain(mismatch, field));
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

import { definePlugin, type Converter, type Plugin, type RuntimeType, type Widening } from "@attrs/kernel";
import { optional } from "./compose";
import { toBool } from "./to-bool";
import { toDate } from "./to-date";
import { toBigInt, toInt, toNumber } from "./to-number";

/** What a constructor takes under {@link autoConvert}, beyond each field's own type. */
export type AutoConversions =
  | Widening<NumberConstructor, string | bigint>
  | Widening<BooleanConstructor, string | number | bigint>
  | Widening<BigIntConstructor, string | number>
  | Widening<DateConstructor, string>;

function converterFor(type: RuntimeType | undefined): Converter | undefined {
  if (type === Number) return toNumber;
  if (type === Boolean) return toBool;
  if (type === BigInt) return toBigInt;
  if (type === Date) return toDate;
  if (typeof type !== "object") return undefined;
  if (type.kind === "int") return toInt;
  if (type.kind !== "optional" && type.kind !== "nullable" && type.kind !== "refine") return undefined;
  const inner = converterFor(type.of[0]);
  // The kernel skips the converter of an absent optional field, so only `null` needs letting through.
  return inner && type.kind === "nullable" ? optional(inner) : inner;
}

/**
 * Gives each `Number`, `t.int`, `Boolean`, `BigInt` or `Date` field that has no converter the one for its type,
 * also inside `t.optional`, `t.nullable` and `t.refine`. The constructor's type widens to match.
 */
export function autoConvert(): Plugin<unknown, AutoConversions> {
  return definePlugin<unknown, AutoConversions>({
    name: "autoConvert",
    transformFields: (fields) =>
      fields.map((field) => {
        const converter = field.converter ? undefined : converterFor(field.type);
        return converter ? field.evolve({ converter: converter as Converter<unknown> }) : field;
      }),
  });
}

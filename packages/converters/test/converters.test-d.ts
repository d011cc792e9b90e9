import {
  autoConvert,
  defaultIfNull,
  optional,
  pipe,
  toBigInt,
  toBool,
  toDate,
  toInt,
  toNumber,
} from "@attrs/converters";
import { define, evolve, field, frozen, t, withContext, type Args } from "@attrs/kernel";
import { expectTypeOf } from "vitest";

type Numeric = string | number | bigint;
const trim = (text: string): string => text.trim();

class Row extends frozen({
  count: field(Number, { converter: toInt, default: "1" }),
  when: field(Date, { converter: toDate }),
  maybe: field(t.nullable(Number), { converter: optional(toNumber) }),
  listed: field(t.nullable(Number), { converter: optional([trim, toInt]) }),
  note: field(String, { converter: defaultIfNull("") }),
  tags: field(t.array(String), { converter: defaultIfNull({ factory: () => [] }) }),
  state: field(t.literal("new", "paid"), { converter: defaultIfNull("new") }),
  piped: field(Number, { converter: pipe(optional(toInt), defaultIfNull(0)) }),
  untyped: field({ converter: pipe(trim, toBigInt) }),
  loose: field({ converter: defaultIfNull(0) }),
}) {}
expectTypeOf<Args<typeof Row>>().toEqualTypeOf<{
  count?: Numeric | undefined;
  when: string | Date;
  maybe: Numeric | null;
  listed: string | null;
  note: string | null;
  tags: string[] | null;
  state: "new" | "paid" | null;
  piped: Numeric | null;
  untyped: string;
  loose: number | null;
}>();
declare const row: Row;
expectTypeOf(row.untyped).toEqualTypeOf<bigint>();
expectTypeOf(row.loose).toEqualTypeOf<number>();

// @ts-expect-error the field holds text
field(String, { converter: toInt });
// @ts-expect-error the field cannot hold null
field(Number, { converter: optional(toInt) });
// @ts-expect-error the default is not of the field's type
field(Number, { converter: defaultIfNull("0") });

// Every link of a pipe is checked, and functions written in place learn their input.
expectTypeOf(
  pipe(
    trim,
    (text) => text.length,
    (n) => n > 0,
  ),
).toEqualTypeOf<(value: string) => boolean>();
expectTypeOf(
  pipe(
    toInt,
    withContext((n, { name }) => name + n.toFixed()),
  ),
).toEqualTypeOf<(value: Numeric) => string>();
const orZero = pipe(defaultIfNull("0"), toInt);
expectTypeOf(orZero).parameter(0).toEqualTypeOf<Numeric | null>();
expectTypeOf(orZero).returns.toEqualTypeOf<number>();
expectTypeOf(pipe(...[trim, trim, trim])).toEqualTypeOf<(value: string) => string>();
field(Boolean, { converter: pipe(trim, toBool) });
field(String, { converter: pipe(trim, (text) => text.toUpperCase()) });
// @ts-expect-error a number is no text
pipe(toInt, trim);
// @ts-expect-error a Date is no number
pipe(trim, toDate, toInt);
// @ts-expect-error the pipe ends in a number
field(String, { converter: pipe(trim, toInt) });
// @ts-expect-error the pipe ends in a number
field(String, { converter: pipe(toInt) });

class Settings extends define(
  {
    port: Number,
    debug: field(Boolean, { default: false }),
    id: BigInt,
    since: t.optional(Date),
    limit: t.nullable(Number),
    host: String,
    own: field(Number, { converter: (text: `${number}px`) => parseInt(text) }),
    list: t.array(Number),
  },
  { plugins: [autoConvert()] },
) {}
expectTypeOf<Args<typeof Settings>>().toEqualTypeOf<{
  port: Numeric;
  debug?: Numeric | boolean | undefined;
  id: Numeric;
  since?: string | Date | undefined;
  limit: Numeric | null;
  host: string;
  own: `${number}px`;
  list: number[];
}>();
declare const settings: Settings;
expectTypeOf(settings.port).toEqualTypeOf<number>();
evolve(settings, { port: "80" });

// A subclass inherits the plugin, and so the wider inputs.
export class Child extends define({ retries: Number }, { extends: Settings }) {}
expectTypeOf<Args<typeof Child>["retries"]>().toEqualTypeOf<Numeric>();

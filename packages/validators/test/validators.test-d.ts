import { define, field, frozen, t, type Args, type Validator } from "@attrs/kernel";
import {
  and,
  checkTypes,
  deepIterable,
  deepMapping,
  disabled,
  ge,
  gt,
  instanceOf,
  isCallable,
  le,
  lt,
  matches,
  maxLen,
  minLen,
  ne,
  not,
  oneOf,
  optional,
  or,
  predicate,
  standard,
} from "@attrs/validators";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";

enum Level {
  Low,
  High,
}
enum Colour {
  Red = "red",
  Green = "green",
}
declare class Version {
  major: number;
  compareTo(other: Version): number;
}

// Comparisons take values of the bound's kind.
field(Number, { validator: [ge(0), le(150)] });
field(BigInt, { validator: gt(0) });
field(String, { validator: lt("m") });
field(Date, { validator: ge(new Date(0)) });
field(Version, { validator: ge(new Version()) });
field(t.optional(Number), { validator: ge(0) });
// @ts-expect-error a string has no numeric order
field(String, { validator: ge(0) });
// @ts-expect-error null needs optional()
field(t.nullable(Number), { validator: ge(0) });
// @ts-expect-error not a bound
ge(null);

field(t.nullable(Number), { validator: optional(ge(0)) });
field(t.nullable(Number), { validator: optional([ge(0), le(9)]) });
field(t.nullable(Number), { validator: optional((n) => n % 2 === 0) });
field(t.nullable(String), { validator: optional(oneOf(["a", "b"])) });
field(t.nullable(String), { validator: optional([minLen(1), matches(/a/)]) });
// @ts-expect-error still a string
field(t.nullable(String), { validator: optional(ge(0)) });

// Lengths and patterns.
field(String, { validator: [minLen(1), maxLen(9), matches(/a/, { mode: "search" })] });
field(t.array(Number), { validator: minLen(1) });
field(t.set(Number), { validator: minLen(1) });
field(t.record(Number), { validator: minLen(1) });
// @ts-expect-error a number has no length
field(Number, { validator: minLen(1) });
// @ts-expect-error a number is no text
field(Number, { validator: matches(/1/) });

// Choices are checked against the field's type.
field(String, { validator: oneOf(["a", "b"]) });
field(String, { validator: oneOf(["a", "b"] as const) });
field(String, { validator: oneOf(new Set(["a", "b"])) });
field(String, { validator: oneOf(new Map([["a", 1]])) });
field(String, { validator: [minLen(1), oneOf(Colour)] });
field(Number, { validator: oneOf(Level) });
field(t.enum(Level), { validator: oneOf(Level) });
field(t.union(String, Number), { validator: oneOf(["a"]) });
field(Number, { validator: [ge(-1), ne(0)] });
// @ts-expect-error no string is among these
field(String, { validator: oneOf([1, 2]) });
// @ts-expect-error a typo
field(t.literal("new", "paid"), { validator: ne("payd") });
// @ts-expect-error a string is not a list of choices
oneOf("ab");
const colours = oneOf(["red", "green"]);
field(String, { validator: colours });

// Combinators pass the field's type on to functions written in place.
field(Number, { validator: and(ge(0), (n) => n % 2 === 0) });
field(Number, { validator: or(lt(0), (n) => n % 2 === 0, [gt(9), lt(20)]) });
field(Number, { validator: not((n) => n % 2 === 0) });
field(String, { validator: not(oneOf(["root"])) });
field(String, { validator: and(minLen(1), matches(/a/), instanceOf(String)) });
field(t.union(String, Number), { validator: or(matches(/\d+/), ge(0)) });
field(t.union(String, Number), { validator: or(instanceOf(String), ge(0)) });
// @ts-expect-error the one part cannot take a number
field(Number, { validator: and(ge(0), matches(/a/)) });
// @ts-expect-error no alternative takes a boolean
field(t.union(String, Boolean), { validator: or(matches(/a/), ge(0)) });
field(Number, { validator: not(or(lt(0), (n) => n % 2 === 0)) });
field(t.nullable(Number), { validator: optional([ge(0), (n) => n % 2 === 0]) });
// @ts-expect-error no number is among these
field(Number, { validator: oneOf(["1"]) });
const positives = deepIterable(gt(0), minLen(1));
field(t.array(Number), { validator: positives });
const limits = deepMapping(minLen(1), ge(0));
field(t.record(Number), { validator: limits });
field(t.map(String, Number), { validator: limits });
const outside = or(lt(0), (n: number) => n > 9);
field(Number, { validator: outside });
const slug = and(minLen(1), matches(/a/));
field(String, { validator: slug });

// Deep validators.
field(t.array(Number), { validator: deepIterable(ge(0), minLen(1)) });
field(t.array(Number), {
  validator: deepIterable(
    (n) => n % 2 === 0,
    (all) => all.length > 0,
  ),
});
field(t.set(String), { validator: deepIterable([minLen(1), matches(/a/)]) });
field(t.array(t.array(Number)), { validator: deepIterable(deepIterable(ge(0))) });
field(t.array(t.nullable(Number)), { validator: deepIterable(optional(ge(0))) });
field(t.map(String, Number), { validator: deepMapping(minLen(1), ge(0), maxLen(9)) });
field(t.map(String, Number), {
  validator: deepMapping(
    (key) => key.length > 0,
    (n) => n > 0,
  ),
});
field(t.record(Number), { validator: deepMapping(matches(/a/), ge(0)) });
field(t.record(Number), { validator: deepMapping(undefined, (n) => n > 0) });
field(t.record(Number), { validator: deepMapping((key) => key.length > 0) });
// @ts-expect-error the members are strings
field(t.array(String), { validator: deepIterable(ge(0)) });
// @ts-expect-error not iterable
field(Number, { validator: deepIterable(ge(0)) });
// @ts-expect-error the values are strings
field(t.map(String, String), { validator: deepMapping(undefined, ge(0)) });
// @ts-expect-error the values are strings
field(t.record(String), { validator: deepMapping(undefined, ge(0)) });

// Checks from elsewhere.
declare function isEmail(text: string, options?: { strict: boolean }): boolean;
field(String, { validator: predicate(isEmail, "must be an email address") });
field(String, { validator: predicate((text) => text.match(/a/)) });
// @ts-expect-error the check takes text
field(Number, { validator: predicate(isEmail) });

field(String, { validator: [standard(z.email()), standard(v.string()), standard(type("string"))] });
field(t.of<() => void>(), { validator: [isCallable(), instanceOf(Function)] });
expectTypeOf(instanceOf(Number, BigInt, Symbol, Version)).toEqualTypeOf<Validator>();
// @ts-expect-error a descriptor is no class
instanceOf(t.array(String));

// Validators leave the types of fields alone.
class Loose extends define({
  count: field({ default: 0, validator: ge(0) }),
  state: field({ default: "a", validator: oneOf(["a", "b"]) }),
  other: field({ default: 1, validator: ne(0) }),
}) {}
expectTypeOf(new Loose().count).toEqualTypeOf<number>();
expectTypeOf(new Loose().state).toEqualTypeOf<string>();
expectTypeOf(new Loose().other).toEqualTypeOf<number>();

export class Checked extends frozen(
  {
    n: Number,
    zod: t.schema(z.object({ a: z.string() })),
    valibot: t.schema(v.number()),
    ark: t.schema(type("boolean")),
  },
  { plugins: [checkTypes()] },
) {}
expectTypeOf<Args<typeof Checked>>().toEqualTypeOf<{
  n: number;
  zod: { a: string };
  valibot: number;
  ark: boolean;
}>();

expectTypeOf(disabled(() => new Loose())).toEqualTypeOf<Loose>();
expectTypeOf(disabled(() => {})).toEqualTypeOf<void>();

export const generic = <T>(make: () => T): T => disabled(make);

import { field, frozen, t, type Infer, type TypeLike } from "@attrs/kernel";
import { deepIterable, ge, matches, minLen, ne, oneOf, withMessage } from "@attrs/validators";
import { expectTypeOf } from "vitest";

declare function valueOf<T extends TypeLike>(type: T): Infer<T>;

expectTypeOf(valueOf(t.int)).toBeNumber();

// t.refine takes the validators of its type, and type guards narrow it.
type Email = string & { readonly brand: "Email" };
declare const isEmail: (text: string) => text is Email;
declare const isPoint: (value: unknown) => value is { x: number };
expectTypeOf(valueOf(t.refine(t.int, ge(0), ne(5), oneOf([1, 2]), (n) => n < 9))).toBeNumber();
expectTypeOf(valueOf(t.refine(String, minLen(3), isEmail))).toEqualTypeOf<Email>();
expectTypeOf(valueOf(t.refine(String, withMessage(isEmail, "No address")))).toEqualTypeOf<Email>();
expectTypeOf(valueOf(t.refine(t.optional(String), isEmail))).toEqualTypeOf<Email | undefined>();
expectTypeOf(valueOf(t.refine(t.of(), isPoint))).toEqualTypeOf<{ x: number }>();
expectTypeOf(valueOf(t.refine(String, (text): text is "a" => text === "a"))).toEqualTypeOf<"a">();
expectTypeOf(valueOf(t.refine(t.array(String), (list) => list[0] !== ""))).toEqualTypeOf<string[]>();
expectTypeOf(valueOf(t.refine(String, [minLen(1), matches(/a/)]))).toBeString();
t.refine(
  t.array(Number),
  deepIterable((n) => n > 0),
  withMessage((list) => list.length > 0, "Pick one"),
);
// @ts-expect-error -- a rule for text
t.refine(Number, matches(/a/));
// @ts-expect-error -- not choices of this type
t.refine(Number, oneOf(["a"]));
// @ts-expect-error -- the rule would meet null
t.refine(t.nullable(String), isEmail);

class Account extends frozen({
  email: t.refine(String, isEmail),
  nick: t.refine(t.optional(String), minLen(1)),
}) {}
declare const email: Email;
new Account({ email });
// @ts-expect-error -- not yet checked
new Account({ email: "a@example.com" });

// withMessage suits its field as its validator does.
field(Number, { validator: withMessage([ge(0), oneOf([1]), (n) => n < 9], "Out of range") });
// @ts-expect-error -- a rule for numbers
field(String, { validator: withMessage(ge(0), "Too small") });

// Objects and records.
expectTypeOf(valueOf(t.object({ a: Number, b: t.optional(Date), c: t.nullable(String) }))).toEqualTypeOf<{
  a: number;
  b?: Date | undefined;
  c: string | null;
}>();
expectTypeOf(valueOf(t.record(Number))).toEqualTypeOf<Record<string, number>>();
expectTypeOf(valueOf(t.record(t.int, Date))).toEqualTypeOf<Record<number, Date>>();
expectTypeOf(valueOf(t.record(t.refine(String, isEmail), Date))).toEqualTypeOf<Record<Email, Date>>();
expectTypeOf(valueOf(t.record(t.literal("a", "b"), Date))).toEqualTypeOf<{ a?: Date; b?: Date }>();
// @ts-expect-error -- a key is a string or a number
t.record(Date, Number);
// @ts-expect-error -- not a type
t.object({ a: 1 });

// t.readonly
expectTypeOf(valueOf(t.readonly(t.array(Date)))).toEqualTypeOf<readonly Date[]>();
expectTypeOf(valueOf(t.readonly(t.tuple(Date, String)))).toEqualTypeOf<readonly [Date, string]>();
expectTypeOf(valueOf(t.readonly(t.set(Date)))).toEqualTypeOf<ReadonlySet<Date>>();
expectTypeOf(valueOf(t.readonly(t.optional(t.map(String, Date))))).toEqualTypeOf<
  ReadonlyMap<string, Date> | undefined
>();
expectTypeOf(valueOf(t.readonly(t.record(Date)))).toEqualTypeOf<Readonly<Record<string, Date>>>();
expectTypeOf(valueOf(t.readonly(t.object({ a: Date })))).toEqualTypeOf<{ readonly a: Date }>();
expectTypeOf(valueOf(t.readonly(Account))).toEqualTypeOf<Account>();
class Team extends frozen({
  names: field(t.readonly(t.array(String)), { factory: () => [], validator: minLen(0) }),
}) {}
// @ts-expect-error -- read-only
new Team({ names: ["a"] as const }).names.push("b");

// Unions.
class Leaf extends frozen({ value: Number }) {}
class Pair extends frozen({ left: t.tagged("type", { leaf: Leaf, pair: t.lazy<Pair>(() => Pair) }) }) {}
expectTypeOf(valueOf(Pair).left).toEqualTypeOf<Leaf | Pair>();
expectTypeOf(valueOf(t.tagged("type", { leaf: Leaf }, { otherwise: Team }))).toEqualTypeOf<Leaf | Team>();
expectTypeOf(valueOf(t.firstOf(Leaf, t.array(Leaf)))).toEqualTypeOf<Leaf | Leaf[]>();

// t.codec is checked on both sides.
expectTypeOf(
  valueOf(t.codec(Number, Date, { read: (n) => new Date(n), write: (date) => date.getTime() })),
).toEqualTypeOf<Date>();
t.codec(t.literal("y", "n"), Boolean, { read: (text) => text === "y", write: (on) => (on ? "y" : "n") });
t.codec(t.tuple(Number, Number), Leaf, {
  read: ([value]) => new Leaf({ value }),
  write: (leaf) => [leaf.value, 0],
});
// @ts-expect-error -- read must give a Date
t.codec(Number, Date, { read: (n) => n, write: (date) => date.getTime() });
// @ts-expect-error -- write must give a number
t.codec(Number, Date, { read: (n) => new Date(n), write: (date) => date.toJSON() });

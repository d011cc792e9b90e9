import { eq } from "@attrs/compare";
import { field, makeClass, t } from "@attrs/kernel";
import { wire } from "@attrs/structure";
import * as v from "@attrs/validators";
import fc from "fast-check";

/** A random type, and its values. */
export interface Sample {
  readonly type: any;
  readonly values: fc.Arbitrary<any>;
  /** For a field of this type. Some of the values may fail it. */
  readonly validator?: any;
}

const KEYS = ["a", "b", "fooBar", "kind", "toString", "__proto__", "1"];
const text = fc.oneof(
  fc.constantFrom("", "a", "ab", "abc", "😀", "7"),
  fc.string({ unit: "binary", maxLength: 4 }),
);
const small = fc.integer({ min: -2, max: 4 });

/** Small JSON, with keys and values that random classes are likely to have. */
export const json: fc.Arbitrary<any> = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      text,
      small,
      fc.constantFrom(null, true, false, 0.5, "2024-02-29T00:00:00Z", "2023-02-29T00:00:00Z"),
    ),
    fc.array(tie("any"), { maxLength: 3 }),
    fc.array(fc.tuple(fc.constantFrom(...KEYS), tie("any")), { maxLength: 3 }).map(Object.fromEntries),
  ),
})).any;

export interface Demands {
  /** Include what may have no wire form: NaN, undefined items, members of a union that overlap. */
  readonly awkward?: boolean;
  /** Give fields ready validators, and keep to what JSON Schema can express. */
  readonly ruled?: boolean;
}

const rules: fc.Arbitrary<any> = fc.letrec((tie) => ({
  rule: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      fc
        .tuple(fc.constantFrom(v.lt, v.le, v.gt, v.ge, v.ne), small)
        .map(([make, bound]) => (make as any)(bound)),
      fc.tuple(fc.constantFrom(v.minLen, v.maxLen), fc.nat(3)).map(([make, length]) => make(length)),
      fc.constantFrom(
        v.oneOf<any>(["a", "ab", 1, 2, true]),
        v.matches(/a.*/u),
        v.matches("b", { mode: "search" }),
      ),
    ),
    tie("rule").map((rule: any) => v.not(rule)),
    tie("rule").map((rule: any) => v.optional(rule)),
    fc.tuple(fc.constantFrom<any>(v.and, v.or), tie("rule"), tie("rule")).map(([join, a, b]) => join(a, b)),
  ),
})).rule;

export function samples({ awkward = false, ruled = false }: Demands = {}): fc.Arbitrary<Sample> {
  const dates = ruled ? { min: new Date(0), max: new Date("9999-01-01") } : {};
  const number = awkward
    ? fc.oneof(fc.double(), fc.constant(NaN))
    : fc.double({ noNaN: true, noDefaultInfinity: true });
  const plain: Sample[] = [
    { type: String, values: text },
    { type: Number, values: fc.oneof(small, number) },
    { type: Boolean, values: fc.boolean() },
    { type: t.literal("a", 1, null), values: fc.constantFrom("a", 1, null) },
  ];
  const leaves = fc.constantFrom<Sample>(
    ...plain,
    { type: BigInt, values: fc.bigInt() },
    { type: Date, values: fc.date({ noInvalidDate: !awkward, ...dates }) },
    { type: t.enum([7n, "b"]), values: fc.constantFrom(7n, "b") },
    { type: t.int, values: small },
    { type: t.refine(t.int, v.ge(0)), values: fc.nat(5) },
    {
      type: t.record(t.literal("a", "b"), t.int),
      values: fc.dictionary(fc.constantFrom("a", "b"), small, { noNullPrototype: true }),
    },
    {
      type: t.record(t.int, Boolean),
      values: fc.dictionary(small.map(String), fc.boolean(), { noNullPrototype: true }),
    },
    {
      type: t.codec(t.int, Date, { read: (time) => new Date(time), write: Number }),
      values: fc.nat().map((time) => new Date(time)),
    },
    // Ajv cannot tell these from other text.
    ...(ruled ? [] : [{ type: Uint8Array, values: fc.uint8Array({ maxLength: 4 }) }]),
  );
  const list = (values: fc.Arbitrary<any>) => fc.array(values, { maxLength: 3 });
  const union = (members: Sample[]): Sample => ({
    type: t.union(...(members.map(({ type }) => type) as [any])),
    values: fc.oneof(...members.map(({ values }) => values)),
  });
  const optional = ({ type, values }: Sample): Sample => ({
    type: t.optional(type),
    values: fc.option(values, { nil: undefined }),
  });
  const array = ({ type, values }: Sample): Sample => ({ type: t.array(type), values: list(values) });
  const record = ({ type, values }: Sample): Sample => ({
    type: t.record(type),
    values: list(fc.tuple(fc.constantFrom(...KEYS), values)).map(Object.fromEntries),
  });
  const scalars = fc.subarray(plain, { minLength: 1 }).map(union);
  const withRule = fc.oneof(
    fc.tuple(scalars, rules).map(([sample, validator]) => ({ ...sample, validator })),
    fc
      .tuple(scalars, rules, fc.nat(2))
      .map(([item, rule, n]) => ({ ...array(item), validator: v.deepIterable(rule, v.minLen(n)) })),
    fc.tuple(scalars, rules, fc.nat(2)).map(([item, rule, n]) => ({
      ...record(item),
      validator: v.deepMapping(v.maxLen(3), rule, v.maxLen(n)),
    })),
  );

  function toClass(parts: [string, Sample][], tag?: [string, boolean]): Sample {
    const fields: any = Object.fromEntries(
      parts.map(([name, { type, validator }]) => [name, field(type, { validator })]),
    );
    if (tag) fields.kind = field(t.literal(tag[0]), tag[1] ? { default: tag[0] } : {});
    const Class: any = makeClass("Random", fields, { frozen: true, plugins: [eq()] });
    const args = fc.record(Object.fromEntries(parts.map(([name, { values }]) => [name, values])));
    return {
      type: Class,
      values: args.map((given) => v.disabled(() => new Class({ ...given, kind: tag?.[0] }))),
    };
  }

  function toObject(parts: [string, Sample][]): Sample {
    const present = (entries: object) =>
      Object.fromEntries(Object.entries(entries).filter(([, item]) => item !== undefined));
    return {
      type: t.object(Object.fromEntries(parts.map(([name, { type }]) => [name, type]))),
      values: fc.record(Object.fromEntries(parts.map(([name, { values }]) => [name, values]))).map(present),
    };
  }

  /** A class that has a key of its own, the keys of another class, and any others. */
  function toWired(inner: Sample, item: Sample): Sample {
    const Class: any = makeClass(
      "Wired",
      {
        id: field(item.type, { metadata: wire({ key: ["_id", "$id"] }) }),
        inner: field(inner.type, { metadata: wire({ flatten: true }) }),
        rest: field(t.record(t.int), { metadata: wire({ flatten: true }) }),
      },
      { frozen: true, plugins: [eq()] },
    );
    const rest = fc.dictionary(fc.constantFrom("x", "toString"), small, { noNullPrototype: true });
    const args = fc.record({ id: item.values, inner: inner.values, rest });
    return { type: Class, values: args.map((given) => new Class(given)) };
  }

  return fc.letrec<{ sample: Sample }>((tie) => {
    const item = awkward ? fc.oneof(tie("sample"), tie("sample").map(optional)) : tie("sample");
    const part = fc.oneof(tie("sample"), tie("sample").map(optional), ...(ruled ? [withRule, withRule] : []));
    const parts = fc.uniqueArray(fc.tuple(fc.constantFrom("a", "b", "fooBar"), part), {
      maxLength: 3,
      selector: ([name]) => name,
    });
    const untagged = fc
      .array(
        parts.map((each) => toClass(each)),
        { minLength: 2, maxLength: 3 },
      )
      .map(union);
    return {
      sample: fc.oneof(
        { maxDepth: 3 },
        leaves,
        item.map(array),
        item.map(record),
        tie("sample").map(({ type, values }) => ({
          type: t.nullable(t.lazy(() => type)),
          values: fc.option(values),
        })),
        item.map(({ type, values }) => ({
          type: t.set(type),
          values: list(values).map((items) => new Set(items)),
        })),
        fc
          .tuple(item, item)
          .map(([a, b]) => ({ type: t.tuple(a.type, b.type), values: fc.tuple(a.values, b.values) })),
        fc.tuple(item, item).map(([key, value]) => ({
          type: t.map(key.type, value.type),
          values: list(fc.tuple(key.values, value.values)).map((pairs) => new Map(pairs)),
        })),
        { weight: 3, arbitrary: parts.map((each) => toClass(each)) },
        fc
          .tuple(parts, parts, fc.boolean(), fc.boolean(), scalars)
          .map(([a, b, x, y, rest]) => union([toClass(a, ["a", x]), toClass(b, ["ab", y]), rest])),
        parts.map(toObject),
        fc.tuple(parts, tie("sample")).map(([each, item]) => toWired(toClass(each), item)),
        fc.tuple(parts, parts, parts).map(([a, b, c]) => {
          const [one, two, three] = [toClass(a), toClass(b), toObject(c)];
          return {
            ...union([one, two, three]),
            type: t.tagged("is", { one: one.type, two: two.type, three: three.type }),
          };
        }),
        fc.tuple(scalars, parts).map(([scalar, each]) => {
          const members = [toClass(each), scalar];
          return { ...union(members), type: t.firstOf(members[0]!.type, scalar.type) };
        }),
        ...(awkward || ruled ? [untagged] : []),
        ...(awkward
          ? [
              fc
                .tuple(tie("sample"), tie("sample"))
                .map(([a, b]) => ({ ...union([a, b]), type: t.firstOf(a.type, b.type) })),
            ]
          : []),
        ...(awkward ? [fc.array(tie("sample"), { minLength: 2, maxLength: 3 }).map(union)] : []),
      ),
    };
  }).sample;
}

/** Data with one part replaced, added or taken away: nearly valid, which is where mistakes hide. */
export function mutate(data: any, draw: fc.GeneratorValue): unknown {
  const keys = typeof data === "object" && data ? Object.keys(data) : [];
  const move = draw(fc.nat, 7);
  if (!keys.length || move === 0) return draw(() => json);
  const entries = Object.entries(data);
  const at = draw(fc.nat, keys.length - 1);
  if (move === 1) entries.splice(at, 1);
  else if (move === 2) entries.push([draw(() => anyKey), draw(() => json)]);
  else entries[at]![1] = mutate(entries[at]![1], draw);
  return Array.isArray(data) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

const anyKey = fc.constantFrom(...KEYS);

import { toInt } from "@attrs/converters";
import { field, frozen } from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { structure } from "@attrs/structure";
import { maxLen } from "@attrs/validators";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { make, thrown } from "./support";

const { validators: v, converters, setters } = attr;
// In two parts, so that no stack or source text holds it.
const SECRET = ["hun", "ter2"].join("");
const everyText = (value) =>
  [
    String(value),
    attr.repr(value),
    attr.repr(value.args),
    inspect(value, { depth: 9 }),
    inspect(value.args, { depth: 9 }),
    JSON.stringify(value),
  ].join("\n");

const Legacy = make({ text: attr.ib({ validator: v.max_len(1) }) });
const Modern = frozen({ text: field(String, { validator: maxLen(1) }) });

const refusals = [
  { validator: v.instance_of(Number) },
  { validator: v.provides("next") },
  { validator: v.is_callable() },
  { validator: v.in_([1]) },
  { validator: v.ne(SECRET) },
  { validator: v.not_(v.in_([SECRET])) },
  { validator: v.matches_re("a") },
  { validator: v.ge(0) },
  { validator: v.max_len(1) },
  { validator: v.optional(v.or_(v.ge(0), v.max_len(1))) },
  { validator: v.deep_mapping(v.ge(0)) },
  { validator: maxLen(1) },
  { validator: (_instance, _attribute, value) => new Legacy(value) },
  { converter: converters.to_bool },
  { converter: converters.optional(converters.pipe(String, converters.to_bool)) },
  { converter: toInt },
  { converter: Legacy },
  { converter: (text) => new Modern({ text }) },
  { converter: (text) => new Modern({ [text]: 1 }) },
];

describe.each([false, () => "***"])("with repr: %o", (repr) => {
  test.each(refusals)("refusal %# holds nothing of the value, wherever it is made", (options) => {
    const Shown = make({ token: attr.ib(options) });
    expect(everyText(thrown(() => new Shown(SECRET)))).toContain(SECRET);

    const C = attr.define({ these: { token: attr.ib({ ...options, repr, type: String }) } })(class C {});
    const bare = attr.assoc(Object.create(C.prototype), { token: "" });
    const token = attr.fields(C).token;
    for (const action of [
      () => new C(SECRET),
      () => (bare.token = SECRET),
      () => attr.evolve(bare, { token: SECRET }),
      () => setters.validate(bare, token, setters.convert(bare, token, SECRET)),
      () => structure({ token: SECRET }, C),
    ]) {
      const text = everyText(thrown(action));
      expect(text).toContain("token");
      expect(text).not.toContain(SECRET);
    }
  });

  test("an instance, an error and an attribute print without it", () => {
    const these = {
      token: attr.ib({ repr, default: SECRET }),
      other: attr.ib({ default: 1, validator: v.in_([1]) }),
    };
    const C = make(these);
    const Failure = attr.frozen({ these })(class Failure extends Error {});
    for (const value of [new C(), new Failure(), attr.fields(C).token, attr.fields(C)])
      expect([String(value), attr.repr(value), inspect(value)].join()).not.toContain(SECRET);
    expect(everyText(thrown(() => new C(SECRET, 2)))).not.toContain(SECRET);
  });
});

test("a bad call shows the kind of what it got, and no more", () => {
  for (const action of [
    () => attr.kw(SECRET),
    () => attr.evolve(new Legacy(""), SECRET),
    () => new Legacy("", SECRET),
  ])
    expect(everyText(thrown(action))).not.toContain(SECRET);
});

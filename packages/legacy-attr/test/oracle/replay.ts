// Repeats on @attrs/legacy-attr what generate.py did with Python attrs. The two files mirror each other.
import attr from "@attrs/legacy-attr";
import { deepStrictEqual } from "node:assert";

const v = attr.validators;
const readyValidators = {
  ge: () => v.ge(0),
  range: () => [v.gt(-1), v.le(7), v.lt(9)],
  in: () => v.in_([0, 1, 2, 3, 7]),
  int: () => v.optional(v.instance_of(Number)),
  not: () => v.not_(v.in_([2])),
  or: () => v.or_(v.instance_of(String), v.and_(v.ge(1), v.le(8))),
  callable: () => v.not_(v.is_callable()),
  text: () => v.not_(v.and_(v.instance_of(String), v.matches_re("x+"), v.min_len(1), v.max_len(2))),
};
const keys = { parity: (n) => Math.abs(n % 2), negated: (n) => -n };
const transformers = {
  reverse: (_cls, fields) => fields.toReversed(),
  drop: (_cls, fields) => fields.filter((f) => f.name !== "b").values(),
  keywords: (_cls, fields) => fields.map((f) => f.evolve({ kw_only: true })),
  rename: (_cls, fields) => fields.map((f) => (f.inherited ? f : f.evolve({ name: `${f.name}2` }))),
  double: (_cls, fields) => fields.map((f) => f.evolve({ converter: (n) => n * 2 })),
};
let trace = [];

function makeField(name, { default: [kind, number] = [], converter, validator, ...options }) {
  const factory = () => (trace.push(`default ${name}`), number);
  const convert = (value, _self, attribute) => (
    trace.push(`convert ${name}${attribute ? ` ${attribute.name}` : ""}`),
    value + 1
  );
  const validate = (_inst, attribute, value) => {
    trace.push(`validate ${attribute.name}`);
    if (value < 0) throw new attr.exceptions.ValueError("negative");
  };
  if (kind)
    options.default =
      kind === "constant" ? number : attr.Factory(factory, { takes_self: kind === "takes_self" });
  if (converter)
    options.converter =
      converter === true ? convert : attr.Converter(convert, { takes_self: true, takes_field: true });
  if (validator) options.validator = readyValidators[validator]?.() ?? validate;
  for (const option of ["eq", "order"]) options[option] = keys[options[option]] ?? options[option];
  return attr.ib({ ...options, on_setattr: attr.setters[options.on_setattr] });
}

function makeBody({ name, body = [] }) {
  const noting = (what, result) => () => (trace.push(`${what} ${name}`), result);
  const members = {
    eq: { equals: noting("eq", true) },
    lt: { lt: noting("lt", true) },
    hash: { hashCode: noting("hash", 7) },
    pre: {
      __attrs_pre_init__(...args) {
        const keywords = typeof args.at(-1) === "object" ? args.pop() : {};
        const named = Object.entries(keywords).map(([key, value]) => `${key}=${attr.repr(value)}`);
        trace.push(`pre ${name} ${args.map(attr.repr).join(" ")} ${named.join(" ")}`);
      },
    },
    post: { __attrs_post_init__: noting("post") },
    init: {
      __init__(...args) {
        trace.push(`init ${name}`);
        this.__attrs_init__(...args);
      },
    },
  };
  return Object.assign({}, ...body.map((member) => members[member]));
}

function makeClass(spec, classes) {
  const bases = spec.error ? [Error] : spec.bases.map((index) => classes[index]);
  const options = { ...spec.options, bases, field_transformer: transformers[spec.transformer] };
  if (spec.hooks) options.on_setattr = [attr.setters.convert, attr.setters.validate];
  const these = Object.fromEntries(spec.fields.map(([name, field]) => [name, makeField(name, field)]));
  const { form = "make_class" } = spec;
  if (form === "make_class")
    return attr.make_class(spec.name, these, { ...options, class_body: makeBody(spec) });
  const Body = Object.defineProperty(class extends (bases[0] ?? attr.Base) {}, "name", { value: spec.name });
  Object.assign(Body.prototype, makeBody(spec));
  return attr[form]({ ...options, these })(Body);
}

/** Where Python raised an error that has a counterpart, `expected` names it, and ours must be one. */
function outcome(action, expected) {
  trace = [];
  try {
    return { value: action(), trace };
  } catch (error) {
    const Expected =
      expected === "AttributeError" ? TypeError : (attr.exceptions[expected] ?? globalThis[expected]);
    return {
      throws: expected === true || (Expected && error instanceof Expected ? expected : String(error)),
    };
  }
}

function exercise(Class, { calls, steps }, where) {
  const [first, second] = calls.map((call) => () => new Class(...call.args, attr.kw(call.kwargs)));
  const [x, twin, y] = steps.length > 1 ? [first(), first(), second()] : [];
  const picked = (names) => names.map((name) => ({ int: Number, str: String })[name] ?? name);
  const actions = {
    new: () => attr.repr(first()),
    asdict: () => Object.entries(attr.asdict(x)),
    equals: () => [x.equals(twin), x.equals(y)],
    lt: () => [x.lt(y), y.lt(x)],
    hash: () => x.hashCode() === twin.hashCode() || !x.equals(twin),
    same_hash: () => x.hashCode() === twin.hashCode(),
    evolve: (key, to) => attr.repr(attr.evolve(x, { [key]: to })),
    set: (key, to) => ((x[key] = to), x[key]),
    filter: (kind, names) => Object.keys(attr.asdict(x, { filter: attr.filters[kind](...picked(names)) })),
    astuple: () => attr.astuple(x),
    validate: () => attr.validate(x) ?? true,
    match_args: () => [...Class.__match_args__],
    extra: () => ((x.extra = 1), true),
  };
  for (const { op, key, to, ...expected } of steps) {
    agree(
      outcome(() => actions[op](key, to), expected.throws),
      expected,
      `${where} ${op}`,
    );
  }
}

function agree(ours, python, where) {
  deepStrictEqual(ours, python, `${where}: got ${JSON.stringify(ours)}, attrs ${JSON.stringify(python)}`);
}

/** Throws at the first difference from what Python did with one hierarchy. */
export function replay(specs) {
  const classes = [];
  for (const spec of specs) {
    const made = outcome(() => makeClass(spec, classes), spec.throws);
    agree(made.throws, spec.throws, `${spec.name} refused`);
    if (made.throws) return;
    classes.push(made.value);
    const layout = attr.fields(made.value).map((f) => [f.name, f.alias, f.kw_only, f.inherited]);
    agree(layout, spec.layout, `${spec.name} fields`);
    const plain = (fact) => (fact === attr.setters.NO_OP ? "NO_OP" : typeof fact === "function" || fact);
    agree(Object.values(attr.inspect(made.value)).map(plain), spec.props, `${spec.name} props`);
    for (const use of spec.uses) exercise(made.value, use, spec.name);
  }
}

import {
  createDefine,
  define,
  definePlugin,
  evolve,
  field,
  fieldsByName,
  frozen,
  makeClass,
  override,
  postInit,
  setters,
  t,
  withContext,
  type Args,
  type Values,
  type Widening,
} from "@attrs/kernel";
import { expectTypeOf } from "vitest";

declare const toInt: (value: string | number) => number;

class User extends frozen({
  name: String,
  age: field(Number, { default: 0, converter: toInt, validator: (age) => age >= 0 }),
  tags: field(t.array(String), { factory: () => [] }),
  _secret: field(String, { default: "", repr: false }),
  mail: field(t.optional(String), { alias: "email", validator: (mail) => mail.includes("@") }),
  slug: field(String, { init: false, defaultFrom: (self) => self.name }),
}) {
  older() {
    return evolve(this, { age: this.age + 1 });
  }
  wrong() {
    // @ts-expect-error an unknown name, also on `this`
    return evolve(this, { agee: 1 });
  }
}

// Arguments and values
expectTypeOf<Args<typeof User>>().toEqualTypeOf<{
  name: string;
  age?: string | number | undefined;
  tags?: string[] | undefined;
  secret?: string | undefined;
  email?: string | undefined;
}>();
expectTypeOf<Values<User>>().toEqualTypeOf<{
  readonly name: string;
  readonly age: number;
  readonly tags: string[];
  readonly _secret: string;
  readonly mail: string | undefined;
  readonly slug: string;
}>();
const ada = new User({ name: "Ada", age: "36" });
expectTypeOf(ada.older()).toEqualTypeOf<User>();
expectTypeOf(evolve(ada, { email: undefined })).toEqualTypeOf<User>();
// @ts-expect-error missing
new User({});
// @ts-expect-error missing
new User();
// @ts-expect-error unknown
new User({ name: "Ada", nmae: "" });
// @ts-expect-error the alias is the argument
new User({ name: "Ada", mail: "" });
// @ts-expect-error not an argument
new User({ name: "Ada", slug: "" });
// @ts-expect-error wrong type
new User({ name: 1 });
// @ts-expect-error frozen
ada.name = "Eve";
// @ts-expect-error wrong type
evolve(ada, { name: 1 });
// @ts-expect-error not an argument
evolve(ada, { slug: "" });

export function rename<T extends User>(user: T) {
  return evolve(user, { name: "x" });
}

class Empty extends define({}) {}
new Empty();
// @ts-expect-error takes nothing
new Empty({ x: 1 });

// Field options
// @ts-expect-error wrong default
field(Number, { default: "1" });
// @ts-expect-error wrong factory
field(Number, { factory: () => "1" });
// @ts-expect-error unknown option
field(Number, { default: 1, defualt: 1 });
// @ts-expect-error unknown option
field({ default: 1, defualt: 1 });
// @ts-expect-error the converter gives the wrong type
field(Number, { converter: String });
// @ts-expect-error the default must suit the converter
field(Number, { converter: (text: string) => text.length, default: 0 });
// @ts-expect-error the validator takes the wrong type
field(Number, { validator: (text: string) => text === "" });
// @ts-expect-error validators cannot be asynchronous
field(Number, { validator: async () => true });

class Options extends define({
  trimmed: field(String, { converter: (text) => text.trim() }),
  chained: field(Number, { converter: [(text: string) => text.trim(), toInt] }),
  loose: field(Number, { converter: Number }),
  scaled: field(Number, {
    converter: withContext((value: bigint, _field, self) => Number(value) * self.loose),
  }),
  untyped: field(),
  guessed: field({ default: 0 }),
  converted: field({ converter: toInt, default: "5", validator: (value) => value > 0 }),
  constant: field(t.array(Number), { default: Object.freeze([1]) }),
  guarded: field(Number, { default: 1, onSet: [setters.validate, setters.frozen], eq: Math.abs }),
  kind: field(t.literal("a", "b"), { default: "a" }),
}) {}
expectTypeOf<Args<Options>>().toEqualTypeOf<{
  trimmed: string;
  chained: string;
  loose: unknown;
  scaled: bigint;
  untyped: unknown;
  guessed?: number | undefined;
  converted?: string | number | undefined;
  constant?: number[] | undefined;
  guarded?: number | undefined;
  kind?: "a" | "b" | undefined;
}>();
expectTypeOf<Options["converted"]>().toEqualTypeOf<number>();

// Type descriptors
enum Colour {
  Red,
  Green,
}
class Tree extends define({
  big: BigInt,
  flag: Boolean,
  when: Date,
  list: Array,
  pair: t.tuple(Number, String),
  set: t.set(User),
  map: t.map(String, t.nullable(Number)),
  record: t.record(Boolean),
  colour: t.enum(Colour),
  size: t.enum(["s", "m"]),
  either: t.union(Number, t.literal("none")),
  callback: t.of<() => void>(),
  children: t.array(t.lazy<Tree>(() => Tree)),
}) {}
expectTypeOf<Tree["colour"]>().toEqualTypeOf<Colour>();
expectTypeOf<Omit<Values<Tree>, "colour">>().toEqualTypeOf<{
  big: bigint;
  flag: boolean;
  when: Date;
  list: unknown[];
  pair: [number, string];
  set: Set<User>;
  map: Map<string, number | null>;
  record: Record<string, boolean>;
  size: "s" | "m";
  either: number | "none";
  callback: () => void;
  children: Tree[];
}>();
// @ts-expect-error not a type
define({ x: 5 });

// A field taken from another class
class Pet extends define({ years: fieldsByName(User).age }) {}
expectTypeOf<Args<Pet>>().toEqualTypeOf<{ years?: string | number | undefined }>();

// Inheritance
class Server extends define({
  host: String,
  port: field(Number, { converter: toInt }),
  mode: t.union(String, Number),
}) {
  #started = false;
  static local = "localhost";
  protected url() {
    return `${this.host}:${this.port}:${this.#started}`;
  }
  [postInit]() {}
}
class Secure extends define(
  { cert: String, port: override({ default: 443 }), mode: override(String) },
  { extends: Server },
) {
  protected override url() {
    return `https://${super.url()}`;
  }
}
expectTypeOf<Args<Secure>>().toEqualTypeOf<{
  host: string;
  mode: string;
  cert: string;
  port?: string | number | undefined;
}>();
expectTypeOf<Secure["mode"]>().toEqualTypeOf<string>();
expectTypeOf<Secure>().toExtend<Server>();
expectTypeOf(Secure.local).toEqualTypeOf<string>();
evolve(new Secure({ host: "", mode: "", cert: "" }), { cert: "x", port: "1" });
define({ port: override({ validator: (port) => port > 0 }) }, { extends: Server });
// @ts-expect-error the default is of the wrong type
define({ port: override({ default: true }) }, { extends: Server });
// @ts-expect-error the type widens
define({ host: override(t.nullable(String)) }, { extends: Server });
// @ts-expect-error the validator is for another type
define({ host: override({ validator: (host: number) => host > 0 }) }, { extends: Server });
// @ts-expect-error nothing to override
define({ other: override({ default: 1 }) }, { extends: Server });
// @ts-expect-error no parent
define({ other: override({ default: 1 }) });

class Redeclared extends define({ host: Number }, { extends: Server }) {}
expectTypeOf<Redeclared["host"]>().toEqualTypeOf<number>();

class Admin extends define({ level: Number }, { extends: User }) {}
// @ts-expect-error frozen is inherited
new Admin({ name: "", level: 1 }).level = 2;
class FrozenPet extends frozen({}, { extends: Pet }) {}
// @ts-expect-error inherited fields freeze too
new FrozenPet().years = 2;
expectTypeOf<FrozenPet>().toExtend<Pet>();

class NotFound extends frozen({ path: String }, { extends: Error }) {}
expectTypeOf(new NotFound({ path: "/", cause: 1 })).toExtend<Error>();
define({ code: Number }, { extends: Error, superArgs: (args) => [args.code.toFixed()] });

// Class options
define({ low: Number, high: Number }, { validator: (self) => self.low <= self.high });
// @ts-expect-error no such field
define({ low: Number }, { validator: (self) => self.high > 0 });
// @ts-expect-error unknown option
define({ low: Number }, { frozen: true, slots: true });
// @ts-expect-error frozen by option
new (define({ low: Number }, { frozen: true }))({ low: 1 }).low = 2;

// Positional arguments
const coordinates = { x: Number, y: field(Number, { default: 0 }), label: t.optional(String) };
class Point extends define(coordinates, { positional: ["x", "y"] }) {}
new Point(1);
new Point(1, 2, { label: "a" });
// @ts-expect-error missing
new Point();
// @ts-expect-error wrong type
new Point(1, "2");
// @ts-expect-error already given by position
new Point(1, 2, { x: 1 });
// @ts-expect-error required after optional
define(coordinates, { positional: ["y", "x"] });
// @ts-expect-error unknown name
define(coordinates, { positional: ["z"] });

// Plugins
const summary = definePlugin<{ summary(): string }>({ name: "summary" });
const same = definePlugin<{ same(other: unknown): boolean }, never, { key(): number }>({ name: "same" });
const lenient = definePlugin<unknown, Widening<NumberConstructor, string>>({ name: "lenient" });
const plain = definePlugin({ name: "plain" });
class Plugged extends define(
  {
    n: Number,
    maybe: t.optional(Number),
    known: t.of<number>(),
    own: field(Number, { converter: (n: bigint) => Number(n) }),
  },
  { plugins: [summary, [plain, [lenient]]] },
) {}
expectTypeOf<Args<Plugged>>().toEqualTypeOf<{
  n: number | string;
  known: number;
  own: bigint;
  maybe?: number | string | undefined;
}>();
class SubPlugged extends define({ m: Number }, { extends: Plugged }) {}
expectTypeOf(new SubPlugged({ n: 1, m: "2", known: 1, own: 1n }).summary()).toEqualTypeOf<string>();
// @ts-expect-error no such plugin
ada.summary();

const preset = createDefine({ plugins: [same] });
expectTypeOf(
  new (preset.frozen({ x: Number }, { plugins: [summary] }))({ x: 1 }).key(),
).toEqualTypeOf<number>();
const Made = preset.makeClass("Made", { x: Number });
expectTypeOf(new Made({ x: 1 }).same(1)).toEqualTypeOf<boolean>();
// @ts-expect-error only frozen classes get it
new Made({ x: 1 }).key();
// @ts-expect-error unknown
new (makeClass("Made", { x: field(Number, { default: 1 }) }))({ y: 1 });

// A class that is equipped in place has no typed arguments, so its data members stand in.
class Attached {
  x = 0;
  _y = "";
  moved() {
    return evolve(this, { x: 1, y: "a" });
  }
}
// @ts-expect-error wrong type
evolve(new Attached(), { x: "" });

import {
  createDefine,
  define,
  definePlugin,
  evolve,
  field,
  frozen,
  override,
  t,
  type AliasOf,
  type Args,
  type Edited,
  type Plugin,
  type PluginList,
  type PluginTypes,
  type SpecOf,
  type Values,
  type Widening,
  type WithAlias,
  type WithDefault,
  type WithInput,
  type WithType,
} from "@attrs/kernel";
import { expectTypeOf } from "vitest";

declare const flag: boolean;

const version = field(Number, { default: 1 });
interface Versioned extends PluginTypes {
  transformed: this["specs"] & { version: SpecOf<typeof version> };
}
const versioned = definePlugin<Versioned>({ name: "versioned" });

// It is not idempotent, so it shows how often and where it ran.
type Prefixed<S, Prefix extends string> = { [K in keyof S]: WithAlias<S[K], `${Prefix}${AliasOf<S[K], K>}`> };
interface Prefixing<Prefix extends string> extends PluginTypes {
  transformed: Prefixed<this["specs"], Prefix>;
}
const x = definePlugin<Prefixing<"x">>({ name: "x" });
const y = definePlugin<Prefixing<"y">>({ name: "y" });

interface Public extends PluginTypes {
  transformed: Omit<this["specs"], "secret">;
}
const noSecret = definePlugin<Public>({ name: "noSecret" });

type ListingOf<V> = { name(): keyof V };
type ArgumentOf<A> = { argument: keyof A };
interface Listing extends PluginTypes {
  members: ListingOf<this["values"]>;
  statics: ArgumentOf<this["args"]>;
}
const listing = definePlugin<Listing>({ name: "listing" });
const summary = definePlugin<{ summary(): string }>({ name: "summary" });
const plain = definePlugin({ name: "plain" });

// Transformers apply in list order, through nested lists. Members and statics see the final fields.
const A = define({ a: Number }, { plugins: [listing, x, [plain, [versioned], undefined], summary, [[y]]] });
expectTypeOf<Args<typeof A>>().toEqualTypeOf<{ yxa: number; yversion?: number | undefined }>();
expectTypeOf<Values<typeof A>>().toEqualTypeOf<{ a: number; version: number }>();
expectTypeOf(evolve(new A({ yxa: 1 }), { yversion: 2 }).name()).toEqualTypeOf<"a" | "version">();
expectTypeOf(A.argument).toEqualTypeOf<"yxa" | "yversion">();
expectTypeOf(new A({ yxa: 1 }).summary()).toEqualTypeOf<string>();
// @ts-expect-error the slots are not members
new A({ yxa: 1 }).transformed;

// A subclass starts again from the declarations.
class B extends define({ b: String, a: override({ default: 0 }) }, { extends: A }) {}
expectTypeOf<keyof Args<B>>().toEqualTypeOf<"yxa" | "yxb" | "yversion">();
expectTypeOf(new B({ yxb: "" }).name()).toEqualTypeOf<"a" | "b" | "version">();
expectTypeOf(B.argument).toEqualTypeOf<"yxa" | "yxb" | "yversion">();
expectTypeOf<B>().toExtend<InstanceType<typeof A>>();
// @ts-expect-error what a transformer adds is not inherited
define({ version: override({ default: 2 }) }, { extends: A });

// A preset's plugins run first, and once.
const house = createDefine({ plugins: [x] });
class C extends house.frozen({ c: Number }, { plugins: [versioned] }) {}
class D extends house.frozen({ d: Number }, { extends: C }) {}
class E extends house.define({ e: Number }, { extends: D, plugins: [x, y] }) {}
expectTypeOf<keyof Args<D>>().toEqualTypeOf<"xc" | "xd" | "version">();
expectTypeOf<keyof Args<E>>().toEqualTypeOf<"yxc" | "yxd" | "yxe" | "yversion">();
new (house.makeClass("Made", { m: Number }, { positional: ["xm"] }))(1);

// A plugin that does nothing to the declared fields is not taken for another that does nothing to them.
const F = define({}, { plugins: [noSecret, versioned, x] });
expectTypeOf<keyof Args<typeof F>>().toEqualTypeOf<"xversion">();

// A subclass's transformer reaches inherited fields.
class Account extends define({ id: Number, secret: String }) {}
class Shown extends define({}, { extends: Account, plugins: [noSecret] }) {}
expectTypeOf<Args<Shown>>().toEqualTypeOf<{ id: number }>();
// @ts-expect-error dropped
new Shown({ id: 1 }).secret;

// The slots `name` and `inherit`
interface NamedPrefixing<Prefix extends string> extends Prefixing<Prefix> {
  name: "prefix";
}
declare function prefix<Prefix extends string>(text: Prefix): Plugin<NamedPrefixing<Prefix>>;
class G extends define({ g: Number }, { plugins: [prefix("p"), versioned] }) {}
class H extends define({}, { extends: G, plugins: [prefix("q")] }) {}
expectTypeOf<keyof Args<H>>().toEqualTypeOf<"qg" | "version">();

interface Local extends Prefixing<"l"> {
  inherit: false;
}
class I extends define({ i: Number }, { plugins: [definePlugin<Local>({ name: "l", inherit: false })] }) {}
class J extends define({ j: Number }, { extends: I }) {}
expectTypeOf<keyof Args<I>>().toEqualTypeOf<"li">();
expectTypeOf<keyof Args<J>>().toEqualTypeOf<"i" | "j">();

// A plugin that may be absent
const lenient = definePlugin<unknown, Widening<NumberConstructor, string>>({ name: "lenient" });
const K = define(
  { k: Number, secret: String },
  {
    plugins: [
      flag ? versioned : undefined,
      flag ? noSecret : undefined,
      flag ? [listing, summary] : undefined,
      flag ? lenient : undefined,
    ],
  },
);
const k = new K({ k: 1, secret: "" });
expectTypeOf<Args<typeof K>>().toEqualTypeOf<{ k: number; secret: string }>();
expectTypeOf(k.version).toEqualTypeOf<number | undefined>();
expectTypeOf(k.secret).toEqualTypeOf<string | undefined>();
expectTypeOf(k.summary?.()).toEqualTypeOf<string | undefined>();
expectTypeOf(k.name?.()).toEqualTypeOf<"k" | "secret" | "version" | undefined>();
expectTypeOf(K.argument).toEqualTypeOf<"k" | "secret" | undefined>();
const both = new (define({}, { plugins: flag ? [summary, versioned] : [summary] }))();
expectTypeOf(both.summary()).toEqualTypeOf<string>();
expectTypeOf(both.version).toEqualTypeOf<number | undefined>();

// Lists in variables
const ordered = [versioned, x] as const;
const L = define({}, { plugins: [...ordered, y] });
expectTypeOf<keyof Args<InstanceType<typeof L>>>().toEqualTypeOf<"yxversion">();
const single = [versioned, listing, summary];
expectTypeOf(new (define({}, { plugins: single }))({ version: 2 }).name()).toEqualTypeOf<"version">();
const unordered = [versioned, x];
const M = define({}, { plugins: unordered });
expectTypeOf<
  keyof Args<InstanceType<typeof M>>
>().toEqualTypeOf<"the order of the plugins is unknown: declare their list as const">();
declare const anyList: PluginList;
const N = define({ n: Number }, { plugins: anyList });
expectTypeOf<Args<InstanceType<typeof N>>>().toEqualTypeOf<{ n: number }>();

// The class's callbacks see the final fields, whatever the order of the options.
define({}, { validator: (self) => self.version > 0, plugins: [versioned] });
define(
  { n: Number },
  { validator: (self) => self.n > 0, plugins: [{ name: "p", emitMethods: (cls) => cls }] },
);
// @ts-expect-error the alias is the argument
define({ n: Number }, { plugins: [x], positional: ["n"] });

// Functions that are generic in their plugins
export function withList<const List extends PluginList>(plugins: List) {
  return define({ n: Number }, { plugins, validator: (self) => self.n > 0, positional: ["n"] });
}
expectTypeOf(new (withList([versioned]))(1).version).toEqualTypeOf<number>();
export function withMembers<Members>(plugin: Plugin<Members>) {
  return frozen({ n: Number }, { plugins: [plugin], validator: (self) => self.n > 0, positional: ["n"] });
}
expectTypeOf(new (withMembers(summary))(1).summary()).toEqualTypeOf<string>();
export function withParent<Parent extends new () => object>(Parent: Parent) {
  return frozen({ n: Number }, { extends: Parent, plugins: [versioned] });
}

// The edits
type EditedSpecs<S> = {
  [K in keyof S]: K extends "retyped" | "converted"
    ? WithType<S[K], DateConstructor>
    : K extends "defaulted"
      ? WithDefault<S[K]>
      : K extends "parsed"
        ? WithInput<S[K], string>
        : Edited<S[K], { mode: "none" }>;
};
interface Editing extends PluginTypes {
  transformed: EditedSpecs<this["specs"]>;
}
class Edits extends define(
  {
    retyped: t.optional(String),
    converted: field(Number, { converter: (text: string) => text.length, alias: "text" }),
    defaulted: Number,
    parsed: Number,
    hidden: Boolean,
  },
  { plugins: [definePlugin<Editing>({ name: "editing" })] },
) {}
expectTypeOf<Args<Edits>>().toEqualTypeOf<{
  retyped: Date;
  text: string;
  defaulted?: number | undefined;
  parsed: string;
}>();
expectTypeOf<Values<Edits>>().toEqualTypeOf<{
  retyped: Date;
  converted: Date;
  defaulted: number;
  parsed: number;
  hidden: boolean;
}>();

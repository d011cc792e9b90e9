import { argumentNames, checkArguments } from "../builtins/arguments";
import { compile, type Writer } from "../codegen/writer";
import type { AnyMeta, Carries } from "../declare/class-inference";
import type { Definition } from "../pipeline/definition";
import { className } from "../runtime/definitions";
import type { Class, Members } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { NOTHING } from "../runtime/symbols";
import { construct, writeConstruct } from "./construct";
import type { Changes } from "./helper-types";
import { perClass, requireDefinition } from "./lookup";

type Evolver = (self: Members, changes: unknown) => object;

interface Plan {
  readonly definition: Definition;
  /** By argument name: the property that holds the old value. */
  readonly properties: ReadonlyMap<string, string>;
  /** By field index: the alias, if the field has a converter for an unchanged value to skip. */
  readonly converted: readonly (string | undefined)[];
  readonly check: (self: object, changes: unknown) => void;
}

/** Builds a copy of `source`, letting that one instance skip the conversion of the old values in `kept`. */
function keeping(
  source: object,
  aliases: Plan["converted"],
  kept: readonly unknown[],
  build: () => object,
): object {
  const state = shared();
  const outer = state.evolving;
  // An absent value takes its default, and that is converted like any other.
  kept = kept.map((value) => (value === undefined ? NOTHING : value));
  state.evolving = (self, args) => {
    if (self.constructor !== source.constructor) return;
    if (!aliases.some((alias, index) => alias !== undefined && Object.is(args[alias], kept[index]))) return;
    // Taken, so that any other instance that a converter or hook goes on to build converts as usual.
    state.evolving = undefined;
    return kept;
  };
  try {
    return build();
  } finally {
    state.evolving = outer;
  }
}

function runEvolve({ properties, converted, check }: Plan, self: Members, changes: unknown): object {
  check(self, changes);
  const isChanged = (alias: string): boolean =>
    alias in Object.prototype ? Object.hasOwn(changes as object, alias) : alias in (changes as object);
  const args: Members = {};
  for (const [alias, name] of properties)
    args[alias] = isChanged(alias) ? (changes as Members)[alias] : self[name];
  const kept = converted.map((alias) => (alias === undefined || isChanged(alias) ? NOTHING : args[alias]));
  return keeping(self, converted, kept, () => construct(self.constructor as Class, args));
}

/** Handles a plain object of known changes, and leaves anything else to the closure. */
function writeEvolve(w: Writer, { definition, properties, converted }: Plan, closure: Evolver): string {
  const nothing = w.bind(NOTHING);
  const giveUp = `return ${w.bind(closure)}(self, changes);`;
  const values = new Map([...properties.keys()].map((alias, index) => [alias, `v${index}`]));
  const reads = [...values].map(([alias, value]) => {
    const old = converted.includes(alias) ? `, ${value}Kept = ${value}` : "";
    return `let ${value} = ${w.member("self", properties.get(alias)!)}${old};`;
  });
  const cases = [...values].map(([alias, value]) => {
    const forget = converted.includes(alias) ? ` ${value}Kept = ${nothing};` : "";
    return `case ${w.quote(alias)}: ${value} = changes[key];${forget} break;`;
  });
  const kept = converted.map((alias) => (alias === undefined ? nothing : `${values.get(alias)}Kept`));
  const build = writeConstruct(w, definition, "self.constructor", values);
  const buildKeeping = `${w.bind(keeping)}(self, ${w.bind(converted)}, [${kept.join(", ")}], () => ${build})`;
  return `function evolve(self, changes) {
if (changes === null || changes.constructor !== Object || Object.getPrototypeOf(changes) !== Object.prototype) ${giveUp}
${reads.join("\n")}
for (const key in changes) {
if (!Object.prototype.hasOwnProperty.call(changes, key)) ${giveUp}
switch (key) {
${cases.join("\n")}
default: ${giveUp}
}
}
return ${converted.some((alias) => alias !== undefined) ? buildKeeping : build};
}`;
}

const evolverOf = /* @__PURE__ */ perClass((definition): Evolver => {
  const { fields } = definition;
  const known = argumentNames(definition);
  const propertyOf = (alias: string): string =>
    fields.find((field) => field.init && field.alias === alias)?.name ?? alias;
  const plan: Plan = {
    definition,
    properties: new Map([...known].map((alias) => [alias, propertyOf(alias)])),
    converted: fields.map((field) => (field.init && field.converter ? field.alias : undefined)),
    check: (self, changes) => checkArguments(self, changes, known),
  };
  const label = `${className(definition.target)}.evolve`;
  const closure: Evolver = (self, changes) => runEvolve(plan, self, changes);
  return compile<Evolver>(label, (w) => writeEvolve(w, plan, closure), definition.sources) ?? closure;
});

/**
 * Returns a copy with some arguments changed. It goes through the real constructor and runs every
 * validator, but converts only the changed values. An explicit `undefined` resets a field to its default.
 */
export function evolve<Instance extends object, M extends AnyMeta = never, Data = Instance>(
  // Inferring from the instance, not computing from its type, is what lets `evolve(this, ...)` compile.
  instance: Instance & Carries<M> & (Readonly<Data> | object),
  changes?: NoInfer<Changes<M, Data>>,
): Instance;
export function evolve(instance: object, changes: unknown = {}): object {
  return evolverOf(requireDefinition(instance, "evolve", "instance"))(instance as Members, changes);
}

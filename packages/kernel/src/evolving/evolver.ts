import { argumentNames, checkArguments } from "../builtins/arguments";
import { compile, type Writer } from "../codegen/writer";
import type { Definition } from "../pipeline/definition";
import { className } from "../runtime/definitions";
import type { Class, Members } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { NOTHING } from "../runtime/symbols";
import { construct, writeConstruct } from "../helpers/construct";
import { perClass, requireDefinition } from "../helpers/lookup";

type Evolver = (self: Members, changes: unknown) => object;

/** On a prototype: `evolve` for that very class. Finding it there costs one read, and keeps no class alive. */
const EVOLVER: unique symbol = /* @__PURE__ */ Symbol.for("attrs.evolver");

interface Plan {
  readonly known: ReadonlySet<string>;
  /** Each argument, with the property that holds its old value. */
  readonly properties: readonly (readonly [alias: string, name: string])[];
  /** By field index: the alias, if the field has a converter for an unchanged value to skip. */
  readonly converted: readonly (string | undefined)[];
}

const planOf = /* @__PURE__ */ perClass((definition): Plan => {
  const { fields } = definition;
  const known = argumentNames(definition);
  const propertyOf = (alias: string): string =>
    fields.find((field) => field.init && field.alias === alias)?.name ?? alias;
  return {
    known,
    properties: [...known].map((alias) => [alias, propertyOf(alias)]),
    converted: fields.map((field) => (field.init && field.converter ? field.alias : undefined)),
  };
});

/**
 * Constructs a copy, letting that one instance skip the conversion of its unchanged values.
 *
 * @param kept - By field index: the old value, or `NOTHING`.
 */
function keeping(Class: Class, { converted }: Plan, kept: readonly unknown[], given: Members): object {
  const state = shared();
  const outer = state.evolving;
  state.evolving = (self, args) => {
    if (self.constructor !== Class) return;
    if (!converted.some((alias, index) => alias !== undefined && Object.is(args[alias], kept[index]))) return;
    // Taken, so that any other instance that a converter or hook goes on to build converts as usual.
    state.evolving = undefined;
    return kept;
  };
  try {
    return construct(Class, given);
  } finally {
    state.evolving = outer;
  }
}

function runEvolve(plan: Plan, self: Members, changes: unknown): object {
  checkArguments(self, changes, plan.known);
  const isChanged = (alias: string): boolean =>
    Object.hasOwn(changes as object, alias) || (alias in (changes as object) && !(alias in Object.prototype));
  const args: Members = {};
  for (const [alias, name] of plan.properties)
    args[alias] = isChanged(alias) ? (changes as Members)[alias] : self[name];
  // An absent value takes its default, and that is converted like any other.
  const kept = plan.converted.map((alias) =>
    alias === undefined || args[alias] === undefined || isChanged(alias) ? NOTHING : args[alias],
  );
  return keeping(self.constructor as Class, plan, kept, args);
}

/** Handles a plain object of known changes to an instance of this very class, and gives up on the rest. */
function writeEvolve(w: Writer, Class: Class, definition: Definition): string {
  const { properties, converted } = planOf(definition);
  const nothing = w.bind(NOTHING);
  const giveUp = `return ${w.bind(evolveAny)}(self, changes);`;
  const values = new Map(properties.map(([alias], index) => [alias, `v${index}`]));
  const reads = properties.map(([alias, name], index) => {
    const old = converted.includes(alias)
      ? `, v${index}Kept = v${index} === undefined ? ${nothing} : v${index}`
      : "";
    return `let v${index} = ${w.member("self", name)}${old};`;
  });
  const cases = [...values].map(([alias, value]) => {
    const forget = converted.includes(alias) ? ` ${value}Kept = ${nothing};` : "";
    const key = w.quote(alias);
    return `case ${key}: if (${key} in ${w.bind(Object.prototype)}) ${giveUp} ${value} = changes[key];${forget} break;`;
  });
  const kept = converted.map((alias) => (alias === undefined ? nothing : `${values.get(alias)}Kept`));
  const build = writeConstruct(w, definition, Class, values);
  const state = w.bind(shared());
  const arrives = converted.flatMap((alias, index) =>
    alias === undefined ? [] : `Object.is(${w.member("args", alias)}, ${kept[index]})`,
  );
  // The source form of `keeping`.
  const buildKeeping = `const outer = ${state}.evolving;
${state}.evolving = (self, args) => {
if (self.constructor !== ${w.bind(Class)} || !(${arrives.join(" || ")})) return;
${state}.evolving = undefined;
return [${kept.join(", ")}];
};
try { return ${build}; } finally { ${state}.evolving = outer; }`;
  return `function evolve(self, changes) {
if (self.constructor !== ${w.bind(Class)} || changes?.constructor !== Object) ${giveUp}
${reads.join("\n")}
for (const key in changes) switch (key) {
${cases.join("\n")}
default: ${giveUp}
}
${arrives.length ? buildKeeping : `return ${build};`}
}`;
}

/** Evolves any instance with the closure, and leaves its class a faster way for next time. */
function evolveAny(self: Members, changes: unknown): object {
  const definition = requireDefinition(self, "evolve", "instance");
  const Class = self.constructor as Class;
  const prototype = Class.prototype as object;
  if (Object.hasOwn(prototype, EVOLVER) || !Object.isExtensible(prototype))
    return runEvolve(planOf(definition), self, changes);
  // Subclasses share the definition, and one script stands for them all.
  const log = definition.sources.some((script) => script.includes("function evolve("))
    ? undefined
    : definition.sources;
  const evolver =
    compile<Evolver>(`${className(Class)}.evolve`, (w) => writeEvolve(w, Class, definition), log) ??
    evolveAny;
  Object.defineProperty(prototype, EVOLVER, { value: evolver });
  return evolver(self, changes);
}

/** The quickest way known to evolve a value. It may be anything: the general way reports a misuse. */
export function evolverOf(instance: unknown): Evolver {
  const evolver = (instance as { [EVOLVER]?: Evolver } | undefined)?.[EVOLVER];
  return typeof evolver === "function" ? evolver : evolveAny;
}

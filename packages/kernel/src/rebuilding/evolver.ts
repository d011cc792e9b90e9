import { compile } from "../codegen/writer";
import { perClass, requireDefinition } from "../helpers/lookup";
import type { Definition } from "../pipeline/definition";
import { className } from "../runtime/definitions";
import type { Class, Members } from "../runtime/objects";
import { closureEvolver, type Evolver } from "./evolve-closure";
import { writeEvolve } from "./evolve-source";

/** On a prototype: `evolve` for that very class. Finding it there costs one read, and keeps no class alive. */
const EVOLVER: unique symbol = /* @__PURE__ */ Symbol.for("attrs.evolver");

const closures = /* @__PURE__ */ new WeakMap<Class, Evolver>();

/** Subclasses share a definition, and one script in its log stands for them all. */
const logging = /* @__PURE__ */ perClass((): { isLogged?: true } => ({}));

function compiledEvolver(Class: Class, definition: Definition): Evolver | undefined {
  const state = logging(definition);
  const log = state.isLogged ? undefined : definition.sources;
  state.isLogged = true;
  return compile(`${className(Class)}.evolve`, (w) => writeEvolve(w, Class, definition, evolveAny), log);
}

function closureFor(Class: Class, definition: Definition): Evolver {
  let closure = closures.get(Class);
  if (!closure) closures.set(Class, (closure = closureEvolver(Class, definition, evolveAny)));
  return closure;
}

/** Leaves a class its quickest way to evolve, and returns it, unless it has one or cannot take one. */
function install(Class: Class, definition: Definition): Evolver | undefined {
  const prototype = Class.prototype as object;
  if (Object.hasOwn(prototype, EVOLVER) || !Object.isExtensible(prototype)) return undefined;
  const evolver = compiledEvolver(Class, definition) ?? closureFor(Class, definition);
  Object.defineProperty(prototype, EVOLVER, { value: evolver });
  return evolver;
}

/** Evolves any instance, and leaves its class a quicker way for next time. */
function evolveAny(self: Members, changes: unknown): object {
  const definition = requireDefinition(self, "evolve", "instance");
  const Class = self.constructor as Class;
  return (install(Class, definition) ?? closureFor(Class, definition))(self, changes);
}

/** Compiles now what `evolve` would compile when it first meets a class. */
export function precompileEvolve(Class: Class): void {
  install(Class, requireDefinition(Class, "precompileEvolve", "class"));
}

/** The quickest way known to evolve a value. It may be anything: the general way reports a misuse. */
export function evolverOf(instance: unknown): Evolver {
  const evolver = (instance as { [EVOLVER]?: Evolver } | undefined)?.[EVOLVER];
  return typeof evolver === "function" ? evolver : evolveAny;
}

import { constructorPlugin } from "../builtins/constructor";
import { builtins } from "../builtins/index";
import { compile } from "../codegen/writer";
import { DefinitionError, NotAnAttrsClassError } from "../errors/errors";
import { writeSteps } from "../constructing/class-source";
import { runPipeline, type MakeTarget } from "../pipeline/pipeline";
import { brief } from "../repr/repr";
import { className, definitionOf } from "../runtime/definitions";
import type { Class } from "../runtime/objects";
import { DEFINITION } from "../runtime/symbols";
import { leaveAncestor } from "./ancestors";
import type { AttachOptions } from "../inference/class-options";
import type { Declarations } from "../inference/mistakes";

// Subclasses inherit it, so it serves wherever an attached class's body runs before the fields are set.
const inPlaceConstructor = /* @__PURE__ */ constructorPlugin((field, self) => {
  // A default that this very class declares beats an initialiser, which can then only be an ancestor's.
  const takesInitialiser = field.inherited || !field.hasDefault;
  return takesInitialiser && Object.hasOwn(self, field.name) ? self[field.name] : undefined;
});

/**
 * Equips an existing class in place, and returns it. Its constructor must call {@link init}.
 * A property initialiser acts as the default of its field.
 */
export function attach<C extends Class>(Class: C, fields: Declarations, options: AttachOptions<C> = {}): C {
  const prototype = typeof Class === "function" ? (Class.prototype as object | undefined) : undefined;
  if (!prototype) throw new DefinitionError(`attach() takes a class (got ${brief(Class)})`);
  const name = className(Class);
  const fail = (reason: string): never => {
    throw new DefinitionError(`${name} ${reason}`);
  };
  if (Object.hasOwn(prototype, DEFINITION)) fail("is already an attrs class");
  if (!Object.isExtensible(prototype) || !Object.isExtensible(Class)) fail("is frozen or sealed");
  if ("extends" in Object(options) || "superArgs" in Object(options)) {
    fail("has its own parent and constructor, so attach() takes neither extends nor superArgs");
  }
  const Parent = Object.getPrototypeOf(Class) as Class;
  const makeTarget: MakeTarget = (draft, label) => {
    draft.initialize =
      compile(
        label,
        (w) => `function init(args = {}) {\nconst checked = false;\n${writeSteps(w, draft)}\n}`,
        draft.sources,
      ) ?? draft.initialize;
    return Class;
  };
  const preset = { ...(Parent.prototype ? { extends: Parent } : {}), plugins: inPlaceConstructor };
  runPipeline("attached", fields, [builtins, preset, options], makeTarget, name);
  return Class;
}

/**
 * Sets the fields of an attached class from named arguments; call it in the constructor. Only the call of
 * the most derived attrs class acts, so a subclass's property initialisers cannot overwrite arguments.
 */
export function init<Instance extends object>(
  self: Instance,
  args: object | undefined,
  Class: Class<Instance>,
): void {
  // All classes come through here, where a look-up on one of them is slow, so the instance's definition is asked first.
  const last = definitionOf(self);
  if (last?.target === Class && last.form === "attached") return last.initialize.call(self, args);
  if (last && leaveAncestor(self, last, Class)) return;
  const definition = definitionOf(Class);
  if (definition?.target !== Class || definition.form !== "attached") {
    throw new NotAnAttrsClassError(
      `init() takes the class that was given to attach() or a decorator (got ${brief(Class)})`,
    );
  }
}

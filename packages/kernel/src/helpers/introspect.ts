import { runChecks } from "../constructing/fields-closure";
import { checksOf } from "../constructing/plan";
import type { Field } from "../fields/field-types";
import type { EffectiveOptions } from "../pipeline/definition";
import { announce } from "../pipeline/subclasses";
import { className, definitionOf } from "../runtime/definitions";
import type { Class, Members } from "../runtime/objects";
import type { FieldsByName } from "../inference/helpers";
import { perClass, requireDefinition } from "./lookup";

/** Whether a value is an attrs class or an instance of one. */
export function has(classOrInstance: unknown): boolean {
  return definitionOf(classOrInstance) !== undefined;
}

/** The fields of a class or instance, in order. */
export function fields(classOrInstance: object): readonly Field[] {
  return requireDefinition(classOrInstance, "fields").fields;
}

const indexByName = /* @__PURE__ */ perClass((definition): object => {
  const index = Object.fromEntries(definition.fields.map((field) => [field.name, field]));
  return Object.freeze(Object.setPrototypeOf(index, null) as object);
});

/** The fields of a class or instance by name, in an object with no prototype. */
export function fieldsByName<C extends object>(classOrInstance: C): FieldsByName<C> {
  return indexByName(requireDefinition(classOrInstance, "fieldsByName")) as FieldsByName<C>;
}

const checksOfClass = /* @__PURE__ */ perClass(checksOf);

/** Runs an instance's field validators and class validators again, and throws for the first that fails. */
export function validate(instance: object): void {
  runChecks(checksOfClass(requireDefinition(instance, "validate", "instance")), instance as Members);
}

/** Calls `initSubclass` for a class now, not on its first construction: `static { register(this); }`. */
export function register(Subclass: Class): void {
  requireDefinition(Subclass, "register", "class");
  announce(Subclass);
}

/** What {@link describe} reports. */
export interface Description {
  readonly name: string;
  readonly options: EffectiveOptions;
  /** The names of the plugins in force, in the order they ran. */
  readonly plugins: readonly string[];
  /** Whether the class runs generated code rather than closures. */
  readonly compiled: boolean;
  /** The code generated for the class so far. Helpers such as `evolve` add theirs on first use. */
  readonly source: string;
}

/** Shows what the pipeline made of a class, for debugging. */
export function describe(classOrInstance: object): Description {
  const { options, plugins, sources } = requireDefinition(classOrInstance, "describe");
  return {
    name: className(classOrInstance),
    options,
    plugins: plugins.map((plugin) => plugin.name),
    compiled: sources.length > 0,
    source: sources.join("\n\n"),
  };
}

import type { Definition } from "../pipeline/definition";
import { isFunction, type Members } from "./objects";
import { BRAND, DEFINITION } from "./symbols";

/** The definition behind an attrs class or instance, or `undefined` for any other value. */
export function definitionOf(classOrInstance: unknown): Definition | undefined {
  const holder = (
    isFunction(classOrInstance) ? classOrInstance.prototype : classOrInstance
  ) as Members | null;
  const definition = holder?.[DEFINITION];
  // A Proxy that answers every name must not pass for an attrs instance.
  return (definition as Members | undefined)?.[BRAND] === "definition"
    ? (definition as Definition)
    : undefined;
}

/** Whether a class is the one that a definition was written for. What `define` returns stands for the class that extends it. */
export function isNamesake(Class: unknown, { form, target }: Definition): boolean {
  return Class === target || (form === "base" && Object.getPrototypeOf(Class) === target);
}

/** The name of a class, or of an instance's class, as repr and messages show it. */
export function className(classOrInstance: object): string {
  const Class = isFunction(classOrInstance) ? classOrInstance : classOrInstance.constructor;
  const definition = definitionOf(Class);
  const given = definition?.options.name;
  return (
    (given && isNamesake(Class, definition) && given) ||
    (typeof Class?.name === "string" && Class.name) ||
    given ||
    "Anonymous"
  );
}

import {
  brief,
  className,
  configure,
  NotAnAttrsClassError,
  requireDefinition,
  type Class,
  type Definition,
} from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { modernProps, type ClassProps } from "../classes/props";
import { attributesOf, indexed, recordOf, type Attributes } from "../classes/record";
import { alsoTypeError } from "../python/errors";

/** In Python it is a `ValueError` to pass the wrong class, and a `TypeError` to pass no class at all. */
function definitionFor(value: object, helper: string, wanted?: "class"): Definition {
  try {
    return requireDefinition(value, helper, wanted);
  } catch (error) {
    throw typeof value === "function" ? error : alsoTypeError(error as Error);
  }
}

/** The attributes of a legacy or modern class or instance, by index and by name. */
export function fields(classOrInstance: object): Attributes {
  const { target } = definitionFor(classOrInstance, "attr.fields");
  return recordOf(target)
    ? (target as Class & { __attrs_attrs__: Attributes }).__attrs_attrs__
    : indexed(attributesOf(target)!);
}

/** The attributes of a class by name, in order. */
export function fields_dict(cls: Class): Record<string, Attribute> {
  const { target } = definitionFor(cls, "attr.fields_dict", "class");
  return Object.fromEntries(attributesOf(target)!.map((attribute) => [attribute.name, attribute]));
}

/** What was decided about a class. A plain subclass of a legacy class has no such record, as in Python. */
export function inspect(cls: Class): ClassProps {
  const { target } = requireDefinition(cls, "attr.inspect", "class");
  if (!recordOf(target)) return modernProps(target);
  if (target === cls) return (cls as Class & { __attrs_props__: ClassProps }).__attrs_props__;
  throw new NotAnAttrsClassError(
    `attr.inspect() takes a class that was decorated itself, and ${className(cls)} only extends ${className(target)}`,
  );
}

/** Switches every validator in the process, legacy and modern, on or off. */
export function set_run_validators(run: boolean): void {
  if (typeof run !== "boolean")
    throw new TypeError(`attr.set_run_validators() takes true or false (got ${brief(run)})`);
  configure({ validators: run });
}

/** Whether validators run. */
export function get_run_validators(): boolean {
  return configure().validators;
}

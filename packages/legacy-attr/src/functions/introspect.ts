import { brief, configure, requireDefinition, type Class, type RuntimeType } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { attributesOf, indexed, recordOf, type Attributes } from "../classes/record";

/** The attributes of a legacy or modern class or instance, by index and by name. */
export function fields(classOrInstance: object): Attributes {
  const { target } = requireDefinition(classOrInstance, "attr.fields");
  return recordOf(target)
    ? (target as Class & { __attrs_attrs__: Attributes }).__attrs_attrs__
    : indexed(attributesOf(target)!);
}

/** The attributes of a class by name, in order. */
export function fields_dict(cls: Class): Record<string, Attribute> {
  const { target } = requireDefinition(cls, "attr.fields_dict", "class");
  return Object.fromEntries(attributesOf(target)!.map((attribute) => [attribute.name, attribute]));
}

/** Replaces each `t.lazy` that is the type of an attribute with the type that it names, and returns the class. */
export function resolve_types<C extends Class>(cls: C): C {
  const { target } = requireDefinition(cls, "attr.resolve_types", "class");
  const record = recordOf(target);
  const resolve = (attribute: Attribute): Attribute => {
    const type = attribute.type as RuntimeType | null;
    return typeof type === "object" && type?.kind === "lazy"
      ? attribute.evolve({ type: type.resolve() })
      : attribute;
  };
  const resolved = attributesOf(target)!.map(resolve);
  if (record)
    Object.defineProperty(target, "__attrs_attrs__", { value: indexed((record.attributes = resolved)) });
  return cls;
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

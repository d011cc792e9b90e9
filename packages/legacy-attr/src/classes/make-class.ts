import { brief, isPlainObject, type Class } from "@attrs/kernel";
import { attrib } from "../attributes/attrib";
import { failing, mistyped, type Fail } from "../python/errors";
import type { Optional } from "../python/keywords";
import { Base, type LegacyClass } from "./base";
import { decorate, type FieldsIn } from "./decorate";
import type { ClassOptions } from "./options";

/** The options of `make_class`. */
export interface MakeClassOptions<Bases> extends Omit<ClassOptions, "these" | "bases"> {
  bases: Bases;
  /** Members for the instances. As in Python, the class itself has the data and the functions too. */
  class_body: Readonly<Record<PropertyKey, unknown>>;
}

/** The instances of all these classes at once. */
export type InstanceOfAll<Bases> = Bases extends readonly [Class<infer First>, ...infer Rest]
  ? First & InstanceOfAll<Rest>
  : unknown;

/** Makes a legacy class from a name and its attributes, or just their names. */
export function make_class<const These extends object, const Bases extends readonly Class[] = []>(
  name: string,
  attrs: These,
  options?: Optional<MakeClassOptions<Bases>>,
): LegacyClass<
  InstanceOfAll<Bases> &
    (These extends readonly (infer Name extends string)[] ? Record<Name, unknown> : FieldsIn<These>)
>;
export function make_class(
  name: string,
  attrs: object,
  given: Optional<MakeClassOptions<readonly Class[]>> = {},
): Class {
  const fail: Fail = mistyped(failing("attr.make_class()"));
  if (typeof name !== "string" || !name) fail(`takes the class's name first (got ${brief(name)})`);
  if (!isPlainObject(given)) fail(`takes bases and the other options as one object (got ${brief(given)})`);
  if (!Array.isArray(attrs) && !isPlainObject(attrs))
    fail(`takes an object of attr.ib() or a list of names (got ${brief(attrs)})`);
  const { class_body, ...options } = given;
  const declared = Array.isArray(attrs)
    ? Object.fromEntries(attrs.map((one: string) => [one, attrib()]))
    : attrs;
  const { __init__, __attrs_pre_init__, __attrs_post_init__, ...these } = declared;
  const hooks = Object.entries({ __init__, __attrs_pre_init__, __attrs_post_init__ }).filter(
    ([, hook]) => hook,
  );

  const First = options.bases?.[0];
  const Body = class extends ((typeof First === "function" && First.prototype && First !== Object
    ? First
    : Base) as LegacyClass) {};
  Object.defineProperty(Body, "name", { value: name });
  const members = {
    ...Object.getOwnPropertyDescriptors(class_body ?? {}),
    ...Object.getOwnPropertyDescriptors(Object.fromEntries(hooks)),
  };
  for (const key of Reflect.ownKeys(members)) {
    const descriptor = { ...members[key as string], enumerable: false };
    if (key === "constructor") fail("cannot take a constructor in class_body: write __init__");
    if (key !== "__attrs_init_subclass__") Object.defineProperty(Body.prototype, key, descriptor);
    // A method such as `toString` must not replace the one that the class has as a function.
    const isStatic =
      "value" in descriptor && (typeof descriptor.value !== "function" || !(key in Function.prototype));
    if (isStatic && key !== "name" && key !== "prototype") Object.defineProperty(Body, key, descriptor);
  }
  return decorate(Body, undefined, { ...options, these }, "make_class");
}

import {
  brief,
  className,
  isPlainObject,
  isType,
  requireDefinition,
  type Class,
  type RuntimeType,
} from "@attrs/kernel";
import { Attribute, laterOf } from "../attributes/attribute";
import { isDecoratorCall } from "../attributes/decorating";
import { attributesOf } from "../classes/record";
import { failing, mistyped } from "../python/errors";
import { readOptions, type Optional } from "../python/keywords";

type Namespace = Readonly<Record<string, unknown>>;

/** The options of `resolve_types`. */
export interface ResolveTypesOptions {
  /** The types that a name in a string may stand for, beside the class itself and the built-in classes. */
  globalns: Namespace;
  /** Like `globalns`, and asked first. */
  localns: Namespace;
  /** The attributes to resolve, for a `field_transformer`, whose class has none yet. */
  attribs: Iterable<Attribute>;
  /** No effect: there is no `Annotated`. */
  include_extras: boolean;
}

const optionNames = ["globalns", "localns", "attribs", "include_extras"];

/** Python takes the two namespaces by position too, and as a decorator this gets a context. */
function readCall(cls: Class, rest: unknown[]): Partial<ResolveTypesOptions> {
  if (isDecoratorCall([cls, ...rest])) return {};
  const objects = rest.filter(isPlainObject);
  const keywords = objects.find((one) => optionNames.some((name) => Object.hasOwn(one, name)));
  const [globalns, localns] = objects.filter((one) => one !== keywords);
  const given = { globalns, localns, ...keywords } as Optional<ResolveTypesOptions>;
  return readOptions<ResolveTypesOptions>(given, optionNames, failing("attr.resolve_types()"));
}

/** A type with what each `t.lazy` in it names. What that holds in turn is left, since it may never end. */
function withoutLazy(type: RuntimeType): RuntimeType {
  if (typeof type === "function") return type;
  if (type.kind === "lazy") return type.resolve();
  if (!("of" in type)) return type;
  const of = type.of.map(withoutLazy);
  if (of.every((inner, index) => inner === type.of[index])) return type;
  const members = {
    ...Object.getOwnPropertyDescriptors(type),
    of: { value: Object.freeze(of), enumerable: true },
  };
  return Object.freeze(Object.create(Object.getPrototypeOf(type) as object, members)) as RuntimeType;
}

function resolve({ name, type }: Attribute, cls: Class, namespaces: Namespace[]): unknown {
  if (isType(type)) return withoutLazy(type);
  if (typeof type !== "string") return type;
  const namespace = namespaces.find((one) => Object.hasOwn(one, type));
  if (namespace) return namespace[type];
  const builtIn: unknown = type === cls.name ? cls : Reflect.get(globalThis, type);
  if (isType(builtIn)) return builtIn;
  // With no namespace to look in, the string may never have been meant as a name.
  if (!namespaces.length) return type;
  throw new ReferenceError(`${className(cls)}.${name} has the type ${brief(type)}, which no namespace has`);
}

/**
 * Replaces each name and `t.lazy` in the attributes' types with the type that it stands for, in place.
 * It returns the class, so it also serves as a decorator, and as the callback of `map`.
 */
export function resolve_types<C extends Class>(
  cls: C,
  options?: Optional<ResolveTypesOptions> | Namespace | ClassDecoratorContext | number | null,
  localns?: Namespace | readonly Class[] | null,
): C;
export function resolve_types(cls: Class, ...rest: unknown[]): Class {
  const { globalns, localns, attribs } = readCall(cls, rest);
  if (!attribs) requireDefinition(cls, "attr.resolve_types", "class");
  const attributes = [...(attribs ?? attributesOf(cls)!)];
  if (!attributes.every((one) => one instanceof Attribute))
    mistyped(failing("attr.resolve_types()"))(`takes Attributes as attribs (got ${brief(attribs)})`);
  const namespaces = [localns, globalns].filter((one) => one !== undefined);
  const types = attributes.map((attribute) => resolve(attribute, cls, namespaces));
  attributes.forEach((attribute, index) => (laterOf(attribute).type = types[index]));
  return cls;
}

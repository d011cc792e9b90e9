import { definitionOf, type Class } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { toAttribute } from "../bridge/to-attribute";

/** A class's attributes, by index and by name. */
export type Attributes = readonly Attribute[] & Readonly<Record<string, Attribute>>;

/** What `attr.s` keeps about a class that it returned. */
export interface LegacyRecord {
  /** The class as the user wrote it, which the returned class extends. */
  readonly body: Class;
  readonly bases: readonly Class[];
  /** The class and its ancestors, in method resolution order. */
  readonly mro: readonly Class[];
  /** The members that stand on the class only because its place in that order calls for them. */
  readonly borrowed: { readonly prototype: Set<PropertyKey>; readonly statics: Set<PropertyKey> };
  attributes: readonly Attribute[];
  /** What the class does about assignment, where it decides that itself and does not leave it to a base. */
  assignment: "frozen" | "hooks" | "plain" | undefined;
  slots: boolean;
  /** The instances that its generated initialiser has seen, kept only where a subclass needs to know. */
  initialised?: WeakSet<object>;
}

const RECORD = "attrs.legacy.record";

/** The record of this very class. A plain subclass has none. */
export function recordOf(Class: Class): LegacyRecord | undefined {
  return Object.getOwnPropertyDescriptor(Class, Symbol.for(RECORD))?.value as LegacyRecord | undefined;
}

export function setRecord(Class: Class, record: LegacyRecord): void {
  Object.defineProperty(Class, Symbol.for(RECORD), { value: record });
}

/** Lets a list be read by name too. A name hides the array's method of that name, but not `length` or an index. */
export function indexed(attributes: readonly Attribute[]): Attributes {
  const list = [...attributes];
  for (const attribute of attributes) {
    const { name } = attribute;
    if (name !== "length" && !/^\d+$/.test(name))
      Object.defineProperty(list, name, { value: attribute, configurable: true });
  }
  return Object.freeze(list) as Attributes;
}

/** The attributes of a legacy or modern class, or of the nearest ancestor that has any. */
export function attributesOf(Class: Class): readonly Attribute[] | undefined {
  const definition = definitionOf(Class);
  if (!definition) return;
  const { target, fields } = definition;
  return recordOf(target)?.attributes ?? fields.map((field) => toAttribute(field, target));
}

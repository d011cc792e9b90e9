import { brief, definitionOf, field, isPlainObject, isType, NOTHING, type Class } from "@attrs/kernel";
import { attrib, settingsOf } from "../attributes/attrib";
import { Attribute } from "../attributes/attribute";
import type { Attrib } from "../attributes/types";
import { toAttribute } from "../bridge/to-attribute";
import { UnannotatedAttributeError } from "../modules/exceptions";
import type { Fail } from "../python/errors";
import { mroOf, offChain } from "./mro";
import type { Resolved } from "./options";
import { recordOf } from "./record";

function ownAttributes(declared: unknown, options: Resolved, fail: Fail): Attribute[] {
  if (!isPlainObject(declared))
    return fail(`takes its attributes as a plain object (got ${brief(declared)})`);
  const takesTypes = options.auto_attribs ?? options.isNextGen;
  return Object.entries(declared).map(([name, value]) => {
    const declaration = takesTypes && isType(value) ? attrib({ type: value }) : value;
    if (!settingsOf(declaration)) {
      const hint =
        value instanceof Attribute
          ? ": call .to_field()"
          : isType(value)
            ? ", or set auto_attribs for a bare type"
            : "";
      return fail(`must be an attr.ib() (got ${brief(value)})${hint}`, name);
    }
    return Attribute.from_counting_attr(name, declaration as Attrib, options.kw_only);
  });
}

/** The first mandatory positional attribute that follows one with a default. */
function misplaced(attributes: readonly Attribute[]): Attribute | undefined {
  const positional = attributes.filter((attribute) => attribute.init && !attribute.kw_only);
  const firstOptional = positional.findIndex(isOptional);
  return firstOptional < 0
    ? undefined
    : positional.slice(firstOptional).find((attribute) => !isOptional(attribute));
}

function isOptional({ default: given, type }: Attribute): boolean {
  return given !== NOTHING || (isType(type) && field(type).optional);
}

/**
 * What an ancestor hands down. A modern class that says nothing of positions is taken to have them in its
 * fields' order where that is possible, so that a subclass's callers still work after its parent migrates.
 */
function handedDown(
  Ancestor: Class,
  isOffChain: boolean,
): { attributes: readonly Attribute[]; isGuess?: true } {
  const definition = definitionOf(Ancestor);
  if (!definition) return { attributes: [] };
  const record = recordOf(definition.target);
  if (record) return record;
  const { positional } = definition.options;
  // The kernel runs the transformers of a class on the prototype chain again, so they must not have run yet.
  const attributes = (isOffChain ? definition.fields : definition.declarations).map((one) =>
    toAttribute(one, Ancestor),
  );
  if (!positional.length) return { attributes, isGuess: true };
  const rank = ({ alias }: Attribute): number =>
    positional.includes(alias) ? positional.indexOf(alias) : positional.length;
  return { attributes: attributes.sort((a, b) => rank(a) - rank(b)) };
}

function inheritedAttributes(
  Class: Class,
  own: readonly Attribute[],
  byMro: boolean,
  guess: boolean,
): Attribute[] {
  const ancestors = mroOf(Class).slice(1);
  const apart = offChain(Class);
  const found = new Map<string, Attribute>();
  for (const Ancestor of byMro ? ancestors.reverse() : ancestors) {
    const { attributes, isGuess } = handedDown(Ancestor, apart.includes(Ancestor));
    for (const attribute of attributes) {
      const { name } = attribute;
      // By MRO, the nearest declaration wins and takes the later place. Otherwise the first one seen stays.
      if (own.some((one) => one.name === name) || (byMro ? attribute.inherited : found.has(name))) continue;
      found.delete(name);
      found.set(
        name,
        attribute.evolve({ inherited: true, kw_only: attribute.kw_only && !(guess && isGuess) }),
      );
    }
  }
  return [...found.values()];
}

/** All the attributes of a class, inherited ones first, after its `field_transformer`. */
export function collectAttributes(
  Class: Class,
  declared: unknown,
  options: Resolved,
  fail: Fail,
): Attribute[] {
  const own = ownAttributes(declared, options, fail);
  const collect = (guess: boolean): Attribute[] => [
    ...inheritedAttributes(Class, own, !!options.collect_by_mro, guess),
    ...own,
  ];
  let attributes = collect(true);
  if (misplaced(attributes)) attributes = collect(false);
  if (options.auto_attribs && !attributes.length && !options.these) {
    throw new UnannotatedAttributeError(
      `${Class.name} has auto_attribs but no field: annotations do not exist at run time, so write @attr.ib() x, or pass these: { x: Number }`,
    );
  }
  if (options.kw_only && options.force_kw_only)
    attributes = attributes.map((attribute) => attribute.evolve({ kw_only: true }));
  if (options.field_transformer) {
    const result = options.field_transformer(Class, attributes);
    attributes = Symbol.iterator in Object(result) ? [...result] : [result as never];
    for (const attribute of attributes as unknown[]) {
      if (!(attribute instanceof Attribute))
        fail(`has a field_transformer that must return Attributes (got ${brief(attribute)})`);
    }
  }
  const mandatory = misplaced(attributes);
  if (mandatory) {
    fail(
      "is a mandatory attribute after one with a default: give it a default, move it up, or write attr.ib({ kw_only: true })",
      mandatory.name,
    );
  }
  return attributes;
}

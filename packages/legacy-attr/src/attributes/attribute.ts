import { brief, suggest, type Field } from "@attrs/kernel";
import { failing, mistyped } from "../python/errors";
import { readOptions, type Optional } from "../python/keywords";
import { asValue, isValueOf, printRecord } from "../python/values";
import { attribFrom, settingsOf } from "./attrib";
import { attribOptionNames, readSettings } from "./options";
import type { Attrib, AttributeOptions, AttributeRecord } from "./types";
import { Factory } from "./wrappers";

/** What becomes known of an attribute after it is made, and so stands apart from the frozen record. */
interface Later {
  /** `resolve_types` replaces it. */
  type: unknown;
  /** The kernel's record of the same field in the same class. */
  field: Field | undefined;
}

const LATER: unique symbol = /* @__PURE__ */ Symbol.for("attrs.legacy.later");
const NO_METADATA = /* @__PURE__ */ Object.freeze({});

export function laterOf(attribute: AttributeRecord): Later {
  return (attribute as unknown as { [LATER]: Later })[LATER];
}

function optionNames(): string[] {
  return [...attribOptionNames, "name", "eq_key", "order_key", "inherited", "alias_is_default"];
}

/** A constant default is a value of the field, and is hidden along with the rest. */
function print(attribute: AttributeRecord): string {
  const { default: given, repr } = attribute;
  const isShown = repr === true || typeof given === "symbol" || given instanceof Factory;
  const hidden = new (class {
    toString = (): string => "...";
  })();
  return printRecord("Attribute", isShown ? attribute : { ...attribute, default: hidden });
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   The constructor sets these members. */
export interface Attribute extends AttributeRecord {}

/** One attribute of a class, as a frozen record with Python's spellings. */
export class Attribute {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isValueOf("Attribute", value);
  }

  /** The attribute that an `attr.ib` declares. `kw_only` is the class's, and applies where it has none. */
  static from_counting_attr(name: string, declared: Attrib, kw_only: boolean = false): Attribute {
    const settings = settingsOf(declared)!;
    return new Attribute({ ...settings, name, kw_only: settings.kw_only ?? kw_only });
  }

  constructor(options: Optional<AttributeOptions> & { readonly name: string }) {
    const fail = failing(`Attribute ${brief(options?.name)}`);
    const { name, eq_key, order_key, inherited, alias_is_default, ...rest } = readOptions<AttributeOptions>(
      options,
      optionNames(),
      fail,
    );
    if (typeof name !== "string") mistyped(fail)("needs a name");
    const eq = rest.eq !== false && eq_key ? eq_key : rest.eq;
    const order = rest.eq !== false && (rest.order !== false && order_key ? order_key : rest.order);
    const settings = readSettings({ ...rest, eq, order }, fail);
    Object.assign(this, { name }, settings, {
      metadata: Reflect.ownKeys(settings.metadata).length
        ? Object.freeze({ ...settings.metadata })
        : NO_METADATA,
      kw_only: settings.kw_only ?? false,
      alias: settings.alias ?? options.name.replace(/^_+/, ""),
      inherited: inherited ?? false,
      alias_is_default: alias_is_default ?? settings.alias === null,
    });
    const later: Later = { type: settings.type, field: undefined };
    Object.defineProperties(this, {
      type: { get: () => later.type },
      [LATER]: { value: later },
      // By this, `@attrs/filters` takes an attribute where it takes a field.
      [Symbol.for("attrs.field")]: { value: () => later.field },
    });
    const parts = (): unknown[] =>
      optionNames().map((key) => key !== "inherited" && this[key as keyof Attribute]);
    Object.freeze(asValue(this, { kind: "Attribute", parts, print: () => print(this) }));
  }

  evolve(changes: Optional<AttributeOptions>): Attribute {
    const known = optionNames().filter((name) => name !== "cmp");
    for (const name of Object.keys(changes)) {
      if (!known.includes(name))
        failing(`Attribute ${brief(this.name)}`)(`has no setting ${suggest(name, known)}`);
    }
    const alias = "alias" in changes ? { alias_is_default: null } : this.alias_is_default && { alias: null };
    const replaced = changes.factory && { default: undefined };
    const keys = {
      ...(typeof changes.eq === "function" && { eq_key: null }),
      ...(typeof changes.order === "function" && { order_key: null }),
    };
    return new Attribute({
      ...(this as object),
      ...alias,
      ...replaced,
      ...keys,
      ...changes,
      name: changes.name ?? this.name,
    });
  }

  to_field(): Attrib {
    const { name, inherited, alias_is_default, ...settings } = this as Attribute;
    return attribFrom({ ...settings, alias: alias_is_default ? null : this.alias });
  }
}

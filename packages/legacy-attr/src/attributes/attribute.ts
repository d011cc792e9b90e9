import { equals } from "@attrs/compare";
import { brief, DefinitionError, repr, suggest } from "@attrs/kernel";
import { attribFrom, type Attrib } from "./attrib";
import { attribOptionNames, readSettings, type AttribOptions, type Settings } from "./options";
import { readOptions, type Optional } from "./spellings";
import { Converter, Factory } from "./wrappers";

/** What `new Attribute` and `Attribute.evolve` take. */
export interface AttributeOptions extends AttribOptions, Pick<Settings, "eq_key" | "order_key"> {
  name: string;
  inherited: boolean;
  alias_is_default: boolean;
}

const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("attrs.legacy.Attribute");

/** One attribute of a class, as a frozen record with Python's spellings. */
export class Attribute implements Settings {
  declare readonly name: string;
  declare readonly default: unknown;
  declare readonly validator: Settings["validator"];
  declare readonly repr: Settings["repr"];
  declare readonly eq: boolean;
  declare readonly eq_key: Settings["eq_key"];
  declare readonly order: boolean;
  declare readonly order_key: Settings["order_key"];
  declare readonly hash: boolean | null;
  declare readonly init: boolean;
  declare readonly metadata: Settings["metadata"];
  declare readonly type: unknown;
  declare readonly converter: Settings["converter"];
  declare readonly kw_only: boolean;
  declare readonly on_setattr: Settings["on_setattr"];
  declare readonly alias: string;
  declare readonly inherited: boolean;
  declare readonly alias_is_default: boolean;

  static [Symbol.hasInstance](value: unknown): boolean {
    return BRAND in Object(value);
  }

  constructor(options: Optional<AttributeOptions> & { readonly name: string }) {
    const fail = (reason: string): never => {
      throw new DefinitionError(`Attribute ${brief(options?.name)} ${reason}`);
    };
    const known = [...attribOptionNames, "name", "eq_key", "order_key", "inherited", "alias_is_default"];
    const { name, eq_key, order_key, inherited, alias_is_default, ...rest } = readOptions<AttributeOptions>(
      options,
      known,
      fail,
    );
    if (typeof name !== "string") fail("needs a name");
    const eq = rest.eq !== false && eq_key ? eq_key : rest.eq;
    const order = rest.eq !== false && (rest.order !== false && order_key ? order_key : rest.order);
    const settings = readSettings({ ...rest, eq, order }, fail);
    Object.assign(this, { name }, settings, {
      kw_only: settings.kw_only ?? false,
      alias: settings.alias ?? options.name.replace(/^_+/, ""),
      inherited: inherited ?? false,
      alias_is_default: alias_is_default ?? settings.alias === null,
    });
    Object.freeze(Object.defineProperty(this, BRAND, { value: true }));
  }

  /** A copy with some settings changed. Renaming also renames an alias that was derived from the name. */
  evolve(changes: Optional<AttributeOptions>): Attribute {
    for (const name of Object.keys(changes)) {
      if (!Object.hasOwn(this, name) && name !== "factory") {
        throw new DefinitionError(
          `Attribute ${brief(this.name)} has no setting ${suggest(name, Object.keys(this))}`,
        );
      }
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

  /** An `attr.ib` with these settings, for declaring the same attribute in another class. */
  to_field(): Attrib {
    const { name, inherited, alias_is_default, ...settings } = this as Attribute;
    return attribFrom({ ...settings, alias: alias_is_default ? null : this.alias });
  }

  /** Whether all the settings are the same, `inherited` aside. */
  equals(other: unknown): boolean {
    const comparable = (value: unknown): unknown =>
      value instanceof Factory || value instanceof Converter ? { ...value } : value;
    const isSame = ([key, value]: [string, unknown]): boolean =>
      key === "inherited" ||
      equals(comparable(value), comparable((other as Attribute)[key as keyof Attribute]));
    return other instanceof Attribute && Object.entries(this).every(isSame);
  }

  toString(): string {
    return `Attribute(${Object.entries(this)
      .map(([key, value]) => `${key}=${repr(value)}`)
      .join(", ")})`;
  }
}

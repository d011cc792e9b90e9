import type { DataArgs, DataOf, Flat } from "./arguments";
import type { InstanceOrSelf, MetaOf, ValuesOf } from "./meta";
import type { Field } from "../fields/field-types";
import type { Spec } from "./specs";

/** The named arguments of a class, given `typeof User` or `User`. */
export type Args<C> = [MetaOf<C>] extends [never] ? DataArgs<InstanceOrSelf<C>> : MetaOf<C>["args"];

/** The fields of a class as a plain object type, given `typeof User` or `User`. */
export type Values<C> = [MetaOf<C>] extends [never]
  ? Flat<DataOf<InstanceOrSelf<C>>>
  : ValuesOf<MetaOf<C>["specs"], MetaOf<C>["frozen"]>;

/** The typed record of one field, which another class can take over. */
export type FieldOf<S extends Spec> = Field<
  S["value"],
  S["input"],
  S["mode"],
  S["alias"],
  S["bare"],
  S["metadata"],
  S["form"]
>;

/** What `fieldsByName` returns. */
export type FieldsByName<C> = [MetaOf<C>] extends [never]
  ? Readonly<Record<string, Field>>
  : { readonly [Name in keyof MetaOf<C>["specs"]]: FieldOf<MetaOf<C>["specs"][Name]> };

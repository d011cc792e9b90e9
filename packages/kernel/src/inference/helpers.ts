import type { DataArgs, DataOf, Flat, Unprefixed } from "./arguments";
import type { AnyMeta, InstanceOf, MetaOf, ValuesOf } from "./classes";
import type { Field } from "../fields/field-types";
import type { Spec } from "./specs";
import type { Class } from "../runtime/objects";

/** The named arguments of a class, given `typeof User` or `User`. */
export type Args<C> = [MetaOf<C>] extends [never]
  ? DataArgs<C extends Class ? InstanceOf<C> : C>
  : MetaOf<C>["args"];

/** The fields of a class as a plain object type, given `typeof User` or `User`. */
export type Values<C> = [MetaOf<C>] extends [never]
  ? Flat<DataOf<C extends Class ? InstanceOf<C> : C>>
  : ValuesOf<MetaOf<C>["specs"], MetaOf<C>["frozen"]>;

/** Any of these arguments. `undefined` resets a field to its default, so a required one does not take it. */
export type Changes<M extends AnyMeta, Data> = [M] extends [never]
  ? { [Name in keyof Data as Unprefixed<Name>]?: Data[Name] | undefined }
  : Partial<M["args"]>;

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

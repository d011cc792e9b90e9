// Which keys a class's data has, from its fields' specs.
import type { AnyMeta, DataOf, Spec, Specs, Unprefixed } from "@attrs/kernel";

/** Which data is meant: what is written, what is read, or what is read under `coerce`. */
export type Side = "write" | "read" | "coerce";

/** What `wire()` was given for a field. */
type WireOf<S extends Spec> = "attrs.wire" extends keyof S["metadata"] ? S["metadata"]["attrs.wire"] : object;

/** The keys that are read for a field. The first is written. */
type KeysOf<Name, S extends Spec> =
  WireOf<S> extends { readonly key: infer Key extends string | readonly string[] }
    ? Key extends string
      ? [Key]
      : Key
    : [S["alias"] extends string ? S["alias"] : Unprefixed<Name>];

/** A field that is no argument is in the data if it is a constant that tags its class. */
type IsTag<Form, Whole = Form> = Form extends string | number | boolean | bigint | null
  ? [Whole] extends [Form]
    ? true
    : false
  : false;

type WrittenRole<S extends Spec> =
  WireOf<S> extends { readonly write: false }
    ? "absent"
    : [S["mode"], IsTag<S["form"]>, WireOf<S> extends { readonly computed: true } ? true : false] extends [
          "none",
          false,
          false,
        ]
      ? "absent"
      : undefined extends S["value"] | (unknown extends S["form"] ? never : S["form"])
        ? "optional"
        : "required";

/** Whether data may lack a key that the constructor requires. A form sends nothing for `false` and for `[]`. */
export type MayLack<Form, On extends Side> = On extends "write"
  ? never
  : Form extends
        | undefined
        | (On extends "coerce" ? BooleanConstructor | ArrayConstructor | SetConstructor | unknown[] : never)
    ? true
    : Form extends { readonly kind: "schema"; readonly key: infer Input }
      ? undefined extends Input
        ? true
        : never
      : never;

type ReadRole<S extends Spec, On extends Side> = S["mode"] extends "none"
  ? IsTag<S["form"]> extends true
    ? "optional"
    : "absent"
  : [S["mode"], MayLack<S["form"], On>, KeysOf<"", S>["length"]] extends ["required", never, 1]
    ? "required"
    : "optional";

/** How a field shows in the data. */
export type RoleOf<S extends Spec, On extends Side> = On extends "write" ? WrittenRole<S> : ReadRole<S, On>;

export type IsFlattened<S extends Spec> = WireOf<S> extends { readonly flatten: true } ? true : false;

/** The keys of a field, if it has this role and stands under keys of its own. */
export type KeysIn<Name, S extends Spec, On extends Side, Role> = [RoleOf<S, On>, IsFlattened<S>] extends [
  Role,
  false,
]
  ? KeysOf<Name, S>[On extends "write" ? 0 : number] & string
  : never;

/** Whether an option of `wire()` is known only as a `string` or a `boolean`. */
type IsVague<Options> = {
  [Name in keyof Options]-?: Options[Name] extends readonly (infer Key)[]
    ? string extends Key
      ? true
      : never
    : string extends Options[Name]
      ? true
      : boolean extends Options[Name]
        ? true
        : never;
}[keyof Options];

type HasVagueField<All extends Specs> = {
  [Name in keyof All]: string extends Name | All[Name]["alias"]
    ? true
    : IsVague<NonNullable<WireOf<All[Name]>>>;
}[keyof All];

/** Whether `wireOptions()` changes the keys. */
type HasOwnOptions<Plugin, On extends Side> = Plugin extends unknown
  ? "~wireOptions" extends keyof Plugin
    ? keyof NonNullable<Plugin["~wireOptions"]> & ("rename" | (On extends "write" ? "omitDefaults" : never))
    : never
  : never;

/** Whether the compiler can tell the keys of a class. */
export type HasKnownKeys<M extends AnyMeta, On extends Side> = [
  HasVagueField<M["specs"]> | HasOwnOptions<M["plugins"], On>,
] extends [never]
  ? true
  : false;

/**
 * The fields that a decorated subclass adds to a class from `define`. No spec has them, but they show as data
 * members that its constructor has an argument for.
 */
export type UnseenFields<Class, M extends AnyMeta> = Class extends abstract new (
  args: infer Args,
) => infer Instance
  ? Exclude<keyof NonNullable<Args> & keyof DataOf<Instance>, keyof M["specs"] | keyof M["args"] | "~attrs">
  : never;

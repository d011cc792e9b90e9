// The data of each kind of type. These types call each other, as types nest, so they share a file.
import type {
  AnyMeta,
  Flat,
  Infer,
  MetaOf,
  RecordOf,
  Spec,
  Specs,
  TypeForm,
  Widened,
  WideningsOf,
} from "@attrs/kernel";
import type { Json } from "../model/nodes";
import type { JsonPart, Taken } from "./json-part";
import type { HasKnownKeys, IsFlattened, KeysIn, MayLack, RoleOf, Side, UnseenFields } from "./keys";

/** Data that the compiler cannot follow. A converter, a hook or an untyped field may take anything, JSON or not. */
export type Loose<On extends Side> = On extends "write" ? Json : unknown;

type LooseObject<On extends Side> = { [key: string]: Loose<On> };

type Scalar = string | number | boolean | bigint | null | undefined;

type ScalarWire<Value, On extends Side> =
  | (Value extends bigint ? (bigint extends Value ? string : `${Value}`) : Value)
  | (On extends "coerce" ? string : never);

/** What is written as text. This package has neither the DOM's types nor Temporal's, so it knows them by shape. */
type Textual =
  | Date
  | Uint8Array
  | { readonly href: string; readonly searchParams: object }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` };

/** A `File` or a `Blob`, which a form's data holds as it is. */
type Upload = { readonly size: number; readonly type: string; arrayBuffer(): unknown };

/** The data of a part of a container. A part that is absent has none. */
type Part<Form, On extends Side> = Exclude<FormWire<Form, On>, undefined>;

/** The data for a form. */
export type FormWire<Form, On extends Side> = unknown extends Form
  ? Loose<On>
  : Form extends Scalar
    ? ScalarWire<Form, On>
    : Form extends (infer Item)[]
      ? Item[] extends Form
        ? Part<Item, On>[] | (On extends "coerce" ? Extract<Part<Item, On>, string> : never)
        : { [Index in keyof Form]: Part<Form[Index], On> }
      : Form extends TypeForm<infer Kind extends keyof Marked<never, never, On>, infer Of, infer Key>
        ? Marked<Of, Key, On>[Kind]
        : [UnseenFields<Form, MetaOf<Form>>] extends [never]
          ? ValueWire<Infer<Form>, On>
          : Loose<On>;

/** The data for each kind of `TypeForm`. */
interface Marked<Of, Key, On extends Side> {
  map: [Part<Key, On>, Part<Of, On>][] | (On extends "write" ? never : TextKeyed<Key, Part<Of, On>>);
  record: RecordOf<On extends "coerce" ? string : Part<Key, On>, Part<Of, On>>;
  object: ObjectWire<Of, On>;
  tagged: { [Tag in keyof Of]: Tagged<Part<Of[Tag], On>, Key, Tag, On> }[keyof Of];
  schema: On extends "write" ? ValueWire<Of, On> : Taken<Key>;
  lazy: LazyWire<Of, On, NonNullable<Of>>;
  of: On extends "write" ? ValueWire<Of, On> : Taken<Of>;
}

/** A Map whose keys are text is also read from an object. */
type TextKeyed<Key, Item> = [Key] extends [string | StringConstructor]
  ? RecordOf<Key extends string ? Key : string, Item>
  : never;

type Spare<Forms, On extends Side, Key extends keyof Forms = keyof Forms> = Key extends unknown
  ? undefined extends Forms[Key]
    ? Key
    : [MayLack<Forms[Key], On>] extends [never]
      ? never
      : Key
  : never;

type ObjectWire<Forms, On extends Side> = Flat<
  { [Key in keyof Forms as Exclude<Key, Spare<Forms, On>>]: Part<Forms[Key], On> } & {
    [Key in keyof Forms as Extract<Key, Spare<Forms, On>>]?: Part<Forms[Key], On>;
  }
>;

/** A member's data with its tag, which is text unless the member declares it as something else. */
type Tagged<Data, Key, Tag, On extends Side, Text = `${Tag & (string | number)}`> = string extends Key
  ? LooseObject<On>
  : Json extends Data
    ? Flat<Record<Key & string, Text> & LooseObject<On>>
    : Data extends unknown
      ? Text extends Data[Key & keyof Data] | (Key extends keyof Data ? never : string)
        ? Flat<Record<Key & string, Text> & Data>
        : Data
      : never;

/** The data of a value that is written by its own class. */
export type ValueWire<Value, On extends Side> = unknown extends Value
  ? Loose<On>
  : Value extends Scalar
    ? ScalarWire<Value, On>
    : [MetaOf<Value>] extends [never]
      ? BuiltInWire<Value, On>
      : InstanceWire<MetaOf<Value>, On>;

type BuiltInWire<Value, On extends Side> = Value extends readonly unknown[] | Record<string, unknown>
  ? PlainWire<Value, On>
  : Value extends Textual
    ? string
    : Value extends ReadonlyMap<infer Key, infer Item>
      ? ValueWire<[Key, Item][], On>
      : Value extends ReadonlySet<infer Item>
        ? ValueWire<Item[], On>
        : [Value, On] extends [Upload, "read" | "coerce"]
          ? Value
          : Loose<On>;

type PlainWire<Value, On extends Side> = Value extends Json
  ? Value
  : Value extends readonly (infer Item)[]
    ? Item[] extends Value
      ? Exclude<ValueWire<Item, On>, undefined>[]
      : { -readonly [Index in keyof Value]: Exclude<ValueWire<Value[Index], On>, undefined> }
    : { -readonly [Key in keyof Value]: Exclude<ValueWire<Value[Key], On>, undefined> };

/**
 * A `t.lazy` says what its values are, and not how it writes them, so only instances are followed. Several
 * classes may be a `t.tagged`, whose key is unknown.
 */
type LazyWire<Value, On extends Side, All> = unknown extends Value
  ? Loose<On>
  : Value extends null | undefined
    ? Value
    : Value extends readonly (infer Item)[]
      ? LazyWire<Item, On, NonNullable<Item>>[]
      : Json extends InstanceWire<MetaOf<Value>, On>
        ? Loose<On>
        : NestedWire<Value, On> &
            ([All] extends [Value] ? unknown : On extends "write" ? unknown : LooseObject<On>);

/** The data of a class behind a `t.lazy`. It has a name so that hovers and declaration files can recur by it. */
export type NestedWire<Instance, On extends Side> = {
  [Key in keyof InstanceWire<MetaOf<Instance>, On>]: InstanceWire<MetaOf<Instance>, On>[Key];
};

type InstanceWire<M extends AnyMeta, On extends Side> = [M] extends [never]
  ? Loose<On>
  : HasKnownKeys<M, On> extends true
    ? FieldsWire<M["specs"], On, WideningsOf<M["plugins"]>>
    : Loose<On>;

type FieldsWire<All extends Specs, On extends Side, Widenings> = Flat<
  {
    -readonly [Name in keyof All as KeysIn<Name, All[Name], On, "required">]: FieldWire<
      All[Name],
      On,
      Widenings
    >;
  } & {
    -readonly [Name in keyof All as KeysIn<Name, All[Name], On, "optional">]?: FieldWire<
      All[Name],
      On,
      Widenings
    >;
  } & Flattened<All[keyof All], On>
>;

type FieldWire<S extends Spec, On extends Side, Widenings> = On extends "write"
  ? Part<S["form"], On>
  : Converted<S, S["input"] | Widened<S, Widenings>, Part<S["form"], On>>;

/** What a converter takes, with `Own`, the type's data, in place of the type's values. */
type Converted<S extends Spec, Input, Own> = [Input] extends [S["value"]]
  ? Own
  : [Extract<NonNullable<S["value"]>, Input>] extends [never]
    ? Taken<Input>
    : Own | JsonPart<Exclude<Input, S["value"]>>;

/** The keys that all flattened fields add. The union becomes an intersection through a parameter. */
type Flattened<S extends Spec, On extends Side> = (
  S extends unknown
    ? (keys: IsFlattened<S> extends true ? Spread<Part<S["form"], On>, RoleOf<S, On>, On> : unknown) => void
    : never
) extends (keys: infer All) => void
  ? All
  : unknown;

/** A record's keys must let the declared ones through, whatever those hold. */
type Spread<Data, Role, On extends Side> = Role extends "absent"
  ? unknown
  : Json extends Data
    ? LooseObject<On>
    : string extends keyof Data
      ? Data extends Record<string, Json>
        ? { [Key in keyof Data]: string extends Key ? Json : Data[Key] }
        : LooseObject<On>
      : Role extends "required"
        ? Data
        : Partial<Data>;

import type { FormOf, TypeLike } from "@attrs/kernel";
import type { Json } from "../model/nodes";
import type { FormWire, Loose, ValueWire } from "./data-of";
import type { Side } from "./keys";

/** Lets generic code take a result for `Json`. An absent value has no JSON type, and gives `Json` too. */
type AsJson<Data> = [Data] extends [infer Exact extends Json] ? Exact : Json;

/** The data of a type, or of its values if `T` is no type: `User` does as well as `typeof User`. */
type DataOf<T, On extends Side> = 0 extends 1 & T
  ? Loose<On>
  : [T] extends [TypeLike]
    ? FormWire<FormOf<T>, On>
    : ValueWire<T, On>;

/**
 * What `unstructure` writes for a class or a type from `t`. Where the compiler cannot follow, it is `Json`.
 *
 * @typeParam Options - The names of the options in use.
 */
export type Wire<T, Options = never> = [Options & ("rename" | "omitDefaults")] extends [never]
  ? AsJson<DataOf<T, "write">>
  : Json;

/**
 * The JSON data that `structure` takes for a class or a type from `t`: a key is optional where there is a
 * default, and has the converter's input where there is one. Where the compiler cannot follow, it is `unknown`.
 *
 * @typeParam Options - The names of the options in use. Under `"coerce"`, text may stand for any scalar.
 */
export type WireInput<T, Options = never> = [Options & ("rename" | "looseKeys")] extends [never]
  ? DataOf<T, "coerce" extends Options ? "coerce" : "read">
  : unknown;

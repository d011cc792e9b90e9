import type { FormOf } from "../inference/specs";

/**
 * A part of a type's form, which is what the compiler knows of the type's data. Most forms need no such mark: a
 * class stands for itself, a literal for itself, a union for a union, and a list or tuple for one of forms.
 *
 * | `Kind`            | `Of`                         | `Key`                      |
 * | ----------------- | ---------------------------- | -------------------------- |
 * | `map`, `record`   | the form of the values       | the form of the keys       |
 * | `object`          | the form of each member      |                            |
 * | `tagged`          | the form of each tag's type  | the tag's key              |
 * | `schema`          | what the schema puts out     | what it takes              |
 * | `lazy`, `of`      | the type of the values       |                            |
 */
export interface TypeForm<Kind, Of, Key = never> {
  readonly kind: Kind;
  readonly of: Of;
  readonly key: Key;
}

/** The forms of a list or an object of types. */
export type FormsOf<Types> = { -readonly [Key in keyof Types]: FormOf<Types[Key]> };

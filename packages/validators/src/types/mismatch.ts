import { brief, typeName, type Field, type Problem, type RuntimeType } from "@attrs/kernel";
import { atEntry, atIndex, atKey } from "../places";

/** Why a value is not of a type. It is cheap to make, since a union tries and discards many. */
export type Mismatch =
  | { readonly kind: "type"; readonly type: RuntimeType; readonly value: unknown }
  | { readonly kind: "schema"; readonly explain: () => readonly Problem[] }
  | { readonly kind: "item"; readonly index: number; readonly inner: Mismatch }
  | {
      readonly kind: "key" | "entry";
      readonly index: number;
      readonly key: unknown;
      readonly inner: Mismatch;
    };

/** Puts a mismatch into words, with the path down to it. */
export function explain(mismatch: Mismatch, field: Field): readonly Problem[] {
  switch (mismatch.kind) {
    case "type":
      return [{ message: `must be of type ${typeName(mismatch.type)}`, got: brief(mismatch.value) }];
    case "schema":
      return mismatch.explain();
    case "item":
      return explain(mismatch.inner, field).map(atIndex(mismatch.index));
    case "key":
      return explain(mismatch.inner, field).map(atKey(mismatch.key, mismatch.index, field));
    case "entry":
      return explain(mismatch.inner, field).map(atEntry(mismatch.key, mismatch.index, field));
  }
}

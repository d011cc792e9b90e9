import type { Field } from "../fields/field-types";
import { brief } from "../repr/repr";
import { brandOf } from "../runtime/objects";
import type { Context, FieldTransformer } from "./definition";

/** Passes the fields through each transformer in turn. */
export function transform(
  fields: readonly Field[],
  transformers: readonly (FieldTransformer | undefined)[],
  context: Context,
): readonly Field[] {
  for (const transformer of transformers) {
    if (!transformer) continue;
    // Each gets its own copy, which it may sort or splice.
    const result = transformer([...fields], context);
    fields = Symbol.iterator in Object(result) ? [...result] : [result as never];
    for (const field of fields) {
      if (brandOf(field) !== "field")
        context.fail(`has a transformer that must return fields (got ${brief(field)})`);
    }
  }
  return Object.freeze(fields);
}

import type { Definition } from "@attrs/kernel";
import type { ConvertOptions } from "./convert-types";
import { traceLineage } from "./lineage";
import type { Trail } from "./trail";
import { convert, type Style } from "./walk";

/** The names and converted values of the fields that pass the filter, for the instance at the end of the trail. */
export function convertFields(
  definition: Definition,
  trail: Trail,
  style: Style,
  { filter, valueSerializer, recurse = true }: ConvertOptions,
): [string, unknown][] {
  const instance = trail.value;
  const entries: [string, unknown][] = [];
  if (filter) traceLineage(definition);
  for (const field of definition.fields) {
    let value = (instance as Record<string, unknown>)[field.name];
    if (filter && !filter(field, value)) continue;
    if (valueSerializer) value = valueSerializer(value, field, instance);
    entries.push([field.name, recurse ? convert(value, field.name, trail, style, false) : value]);
  }
  return entries;
}

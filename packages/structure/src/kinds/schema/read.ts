import type { Walk } from "../../model/nodes";
import type { SchemaNode } from "./node";
import { runSchema } from "./run";

export function schemaReader({ schema }: SchemaNode): Walk {
  return (data) => runSchema(schema, data);
}

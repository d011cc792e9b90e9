import type { StandardSchema } from "@attrs/kernel";
import { isSameOnWire } from "../kinds/same-on-wire";
import type { JsonSchema, Node } from "../model/nodes";
import { narrow } from "./combine";
import { transplant, type Document } from "./document";
import { flatten, translate, type Validators } from "./rules";

/** The part of Standard JSON Schema that another library's schema may implement. */
interface Describable {
  readonly jsonSchema?: Readonly<Record<"input" | "output", (options: { target: string }) => JsonSchema>>;
}

/** What a Standard Schema says of itself, if it can say anything. It may throw. */
export function selfDescription(
  schema: StandardSchema,
  io: "input" | "output",
  { draft }: Document,
): JsonSchema | undefined {
  return (schema["~standard"] as Describable).jsonSchema?.[io]({ target: draft });
}

/** What a `standard(...)` validator demands. It sees values, so it says nothing of data that differs from them. */
function standardDemand(schema: StandardSchema, node: Node, document: Document): JsonSchema | undefined {
  let own: JsonSchema | undefined;
  try {
    own = isSameOnWire(node) ? selfDescription(schema, "input", document) : undefined;
  } catch {
    return undefined;
  }
  if (!own) return undefined;
  // The field keeps its own value, so the schema's default never applies.
  const { default: unused, ...demand } = own;
  const at = (pointer: string): JsonSchema => transplant(demand, pointer);
  return JSON.stringify(demand).includes('"$ref"') ? document.refer(schema, "Schema", at) : at("#");
}

/** Adds what the validators demand to the schema of a node. */
export function constrain(
  schema: JsonSchema,
  node: Node,
  validators: Validators,
  document: Document,
): JsonSchema {
  const demands = flatten(validators).map((validator) =>
    validator.rule?.kind === "standard"
      ? standardDemand(validator.rule.schema, node, document)
      : translate(validator, node),
  );
  return narrow(
    schema,
    demands.filter((demand) => demand !== undefined),
  );
}

import { constrain } from "../../json-schema/constrain";
import type { Document } from "../../json-schema/document";
import { flatten, type Validators } from "../../json-schema/rules";
import type { JsonSchema, Node } from "../../model/nodes";

/** With no type to go by, only a `standard(...)` validator says what the data is. */
export function describeUntyped(node: Node, validators: Validators, document: Document): JsonSchema {
  const standards = flatten(validators, true).filter(({ rule }) => rule?.kind === "standard");
  return constrain({}, node, standards, document);
}

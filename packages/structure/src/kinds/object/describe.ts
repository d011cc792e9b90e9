import { constrain } from "../../json-schema/constrain";
import type { Document } from "../../json-schema/document";
import type { Validators } from "../../json-schema/rules";
import type { JsonSchema } from "../../model/nodes";
import { describeKeyed } from "../keyed/describe";
import type { KeyedNode } from "../keyed/node";

export function describeObject(node: KeyedNode, validators: Validators, document: Document): JsonSchema {
  return constrain(describeKeyed(node, document), node, validators, document);
}

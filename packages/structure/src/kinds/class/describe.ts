import type { Document } from "../../json-schema/document";
import type { Validators } from "../../json-schema/rules";
import { nameOf } from "../../model/expectation";
import type { JsonSchema } from "../../model/nodes";
import { describeKeyed } from "../keyed/describe";
import type { ClassNode } from "./node";

export function describeClass(node: ClassNode, _: Validators, document: Document): JsonSchema {
  return document.refer(node, nameOf(node), () => describeKeyed(node, document));
}

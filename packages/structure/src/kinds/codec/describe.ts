import type { Document } from "../../json-schema/document";
import type { Validators } from "../../json-schema/rules";
import type { JsonSchema } from "../../model/nodes";
import type { CodecNode } from "./node";

/** Validators are about the value, and say nothing of its data. */
export function describeCodec({ parts: [wire] }: CodecNode, _: Validators, document: Document): JsonSchema {
  return document.describe(wire);
}

import { Failure } from "../../model/failure";
import { callHook } from "../../model/hooks";
import type { Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { checkFit } from "../fit";
import type { CodecNode } from "./node";

export function codecWriter({ type, parts: [wire, held] }: CodecNode, { walkOf }: Builder): Walk {
  const writeWire = walkOf(wire);
  return (value, depth) => {
    const given = checkFit(held, value, { depth }) ?? callHook(type.write, value, depth);
    return given instanceof Failure ? given : writeWire(given, depth);
  };
}

import { Failure } from "../../model/failure";
import { callHook } from "../../model/hooks";
import type { Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { checkFit } from "../fit";
import type { CodecNode } from "./node";

export function codecReader({ type, parts: [wire, held] }: CodecNode, { walkOf }: Builder): Walk {
  const readWire = walkOf(wire);
  return (data, depth) => {
    const given = readWire(data, depth);
    const value = given instanceof Failure ? given : callHook(type.read, given, depth);
    return value instanceof Failure ? value : (checkFit(held, value, { depth }) ?? value);
  };
}

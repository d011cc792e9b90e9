import { mismatch } from "../../model/expectation";
import { Failure, refuse } from "../../model/failure";
import { hookWalk } from "../../model/hooks";
import type { Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { isOfKind } from "../fit";
import { nodeOf } from "../nodes";
import { UNTYPED } from "../untyped/node";
import type { RegisteredNode } from "./node";

export function registeredWriter({ hooks, base, context }: RegisteredNode, { walkOf }: Builder): Walk {
  if (!hooks.unstructure) return walkOf(base);
  const write = hookWalk(hooks.unstructure, walkOf(base));
  const writeJson = walkOf(nodeOf(UNTYPED, context));
  return (value, depth) => {
    if (!isOfKind(base, value)) return mismatch(base, value, "value");
    const data = write(value, depth);
    if (data === undefined) return refuse("hook", "has an unstructure hook that returned nothing", value);
    return data instanceof Failure ? data : writeJson(data, depth);
  };
}

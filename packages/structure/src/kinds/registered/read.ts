import { Failure } from "../../model/failure";
import { hookWalk } from "../../model/hooks";
import type { Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { checkFit } from "../fit";
import type { RegisteredNode } from "./node";

export function registeredReader({ hooks: { structure }, base }: RegisteredNode, { walkOf }: Builder): Walk {
  if (!structure) return walkOf(base);
  const read = hookWalk(structure, walkOf(base));
  return (data, depth) => {
    const value = read(data, depth);
    return value instanceof Failure ? value : (checkFit(base, value, { depth, reach: 1 }) ?? value);
  };
}

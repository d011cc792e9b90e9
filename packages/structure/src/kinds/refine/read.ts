import { rulesOf } from "@attrs/validators";
import { Failure } from "../../model/failure";
import type { Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import type { RefineNode } from "./node";

export function refineReader({ type, face }: RefineNode, { walkOf }: Builder): Walk {
  const read = walkOf(face);
  const rules = rulesOf(type);
  return (data, depth) => {
    const value = read(data, depth);
    const problems = value instanceof Failure ? undefined : rules(value);
    return problems ? new Failure(problems) : value;
  };
}

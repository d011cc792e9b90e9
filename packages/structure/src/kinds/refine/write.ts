import { rulesOf } from "@attrs/validators";
import { Failure } from "../../model/failure";
import type { Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import type { RefineNode } from "./node";

/** A constructor need not have run the rules, and a value that breaks them would not be read back. */
export function refineWriter({ type, face }: RefineNode, { walkOf }: Builder): Walk {
  const write = walkOf(face);
  const rules = rulesOf(type);
  return (value, depth) => {
    const data = write(value, depth);
    const problems = data instanceof Failure ? undefined : rules(value);
    return problems ? new Failure(problems) : data;
  };
}

import { mismatch, nameOf } from "../../model/expectation";
import { Failure } from "../../model/failure";
import type { Node, Walk } from "../../model/nodes";
import { resembles } from "../../model/outline";
import { attempt, remembering } from "../../model/trials";
import type { Builder } from "../../model/walks";
import { readerOf } from "../readers";
import { memberFor } from "../union/member";
import { readBackAs } from "../union/write";
import { GLANCE } from "./read";

export function firstOfWriter(node: Node, { walkOf }: Builder): Walk {
  const { parts } = node;
  const writers = new Map(parts.map((member) => [member, walkOf(member)]));
  return remembering((value, depth) => {
    const member = memberFor(parts, value, Infinity);
    if (!member) return mismatch(node, value, "value");
    const data = writers.get(member)!(value, depth);
    if (data instanceof Failure) return data;
    const rival = parts.slice(0, parts.indexOf(member)).find((earlier) => {
      return (
        resembles(earlier, data, GLANCE) && !(attempt(readerOf(earlier), data, depth) instanceof Failure)
      );
    });
    return rival ? readBackAs(nameOf(rival), value) : data;
  });
}

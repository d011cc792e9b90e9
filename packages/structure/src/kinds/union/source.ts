import type { Writer } from "@attrs/kernel";
import { Failure } from "../../model/failure";
import type { Node, Walk } from "../../model/nodes";
import { writePollution, writeSwitch } from "../../model/source";
import type { Builder } from "../../model/walks";

/** The source form of the walk of an optional or nullable type, in either direction. */
export function writeSole(
  w: Writer,
  member: Node,
  closure: Walk,
  reword: (failure: Failure, input: unknown) => Failure,
  builder: Builder,
): string {
  return `function sole(input, depth) {
if (input === null || input === undefined) return ${w.bind(closure)}(input, depth);
const result = ${builder.writeWalk(w, member)}(input, depth);
return result instanceof ${w.bind(Failure)} ? ${w.bind(reword)}(result, input) : result;
}`;
}

/** The source form of a walk that goes by what an object holds at `key`, in either direction. */
export function writeTagSwitch(
  w: Writer,
  node: Node,
  key: string,
  members: Map<unknown, Node | Walk>,
  otherwise: Walk,
  builder: Builder,
): string {
  const [isPolluted] = writePollution(w, [key]);
  const isSafe = isPolluted ? ` && !(${isPolluted})` : "";
  return `function union(input, depth) {
if (typeof input === "object" && input !== null${isSafe}) ${writeSwitch(w, builder, w.member("input", key), members)}
return ${node.quickTest?.(w, "input") ?? "false"} ? input : ${w.bind(otherwise)}(input, depth);
}`;
}

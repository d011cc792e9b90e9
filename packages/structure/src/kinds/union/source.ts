import type { Writer } from "@attrs/kernel";
import { Failure } from "../../model/failure";
import type { Node, Walk } from "../../model/nodes";
import { writeSwitch } from "../../model/source";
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
  // Engines fold the test for a polluted `Object.prototype`.
  const isSafe = key in Object.prototype ? "" : ` && !(${w.quote(key)} in ${w.bind(Object.prototype)})`;
  return `function union(input, depth) {
if (typeof input === "object" && input !== null${isSafe}) ${writeSwitch(w, builder, w.member("input", key), members)}
return ${node.quickTest?.(w, "input") ?? "false"} ? input : ${w.bind(otherwise)}(input, depth);
}`;
}

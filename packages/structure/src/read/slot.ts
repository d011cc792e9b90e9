import { isBlank } from "../model/data";
import { Failure } from "../model/failure";
import type { Node, Slot, Walk } from "../model/nodes";
import { lacksDefault } from "../model/required";

/** Whether a type holds something that must be built before a converter sees it. */
function holdsInstances(node: Node, seen = new Set<Node>()): boolean {
  if (node.kind === "class" || node.kind === "registered") return true;
  if (seen.has(node)) return false;
  seen.add(node);
  const parts =
    "members" in node ? node.members : "items" in node ? node.items : "item" in node ? [node.item] : [];
  return [...parts, ...("key" in node ? [node.key] : [])].some((part) => holdsInstances(part, seen));
}

/** Whether blank text could be meant as a value of this type. */
function takesBlank(node: Node, takesNull: boolean): boolean {
  if (node.kind !== "union") return ["string", "unknown", "schema"].includes(node.kind);
  const { choices, members } = node;
  return (
    choices.has("") ||
    (takesNull && choices.has(null)) ||
    members.some((member) => takesBlank(member, takesNull))
  );
}

/** Reads the data that a field has, which is not `undefined`, into the constructor's argument. */
export function slotReader({ field, node }: Slot, read: Walk): Walk {
  let toArgument = read;
  if (field.converter && !holdsInstances(node)) toArgument = (data) => data;
  else if (field.converter) {
    // Data of another kind altogether, such as "5 EUR" for a Money, is what the converter is there for.
    toArgument = (data, depth) => {
      const value = read(data, depth);
      return value instanceof Failure && value.kind === "mismatch" ? data : value;
    };
  }
  // `PORT=` and an empty input on a form say that there is no value.
  const skipsBlank = node.context.coerce && !lacksDefault(field) && !takesBlank(node, !field.converter);
  return skipsBlank ? (data, depth) => (isBlank(data) ? undefined : toArgument(data, depth)) : toArgument;
}

import { isBlank } from "../../model/data";
import { Failure, missing } from "../../model/failure";
import type { Node, Slot, Walk } from "../../model/nodes";
import { faceOf, reachable } from "../../model/outline";
import { soleSchemaOf } from "../schema/node";
import { isUnion } from "../union/choices";
import { unsentData } from "./absence";

/** How one slot is read. */
export interface SlotReader {
  readonly slot: Slot;
  /** Turns data that is present into the constructor's argument, or into `undefined` if it counts as absent. */
  readonly read: Walk;
  /** Gives the argument for absent data, where the type has one. */
  readonly fill: ((depth: number) => unknown) | undefined;
  /** Whether the field's type reads the data just as it would anywhere else. */
  readonly isPlain: boolean;
}

/** Whether a type holds something that must be built before a converter sees it. */
export function holdsInstances(node: Node): boolean {
  const isBuilt = ({ kind }: Node): boolean => kind === "class" || kind === "registered" || kind === "codec";
  return reachable(node, (each) => !isBuilt(each)).some(isBuilt);
}

/** Whether blank text could be meant as a value of this type. */
function takesBlank(node: Node, takesNull: boolean): boolean {
  const face = faceOf(node);
  if (isUnion(face) && (face.choices.has("") || (takesNull && face.choices.has(null)))) return true;
  const isChoice = face.kind === "union" || face.kind === "firstOf";
  if (isChoice) return face.parts.some((member) => takesBlank(member, takesNull));
  return face.takesBlank ?? (face.kind === "unknown" || face.kind === "schema");
}

/** `PORT=` and an empty input on a form say that there is no value. */
function skipsBlank({ field, node }: Slot, isDemanded: () => boolean): boolean {
  const { coerce } = node.context;
  if (!coerce) return false;
  if (isDemanded()) return unsentData(node) !== undefined;
  if (coerce !== "form") return !takesBlank(node, !field.converter);
  // Where absence would bring back a default, blank text is the only way for a form to say `null`.
  return !(
    field.hasDefault &&
    !field.converter &&
    isUnion(node) &&
    node.choices.has(null) &&
    !takesBlank(node, false)
  );
}

/** A converter gets the raw data, unless that holds instances. */
function beforeConverter(node: Node, read: Walk): Walk {
  if (!holdsInstances(node)) return (data) => data;
  return (data, depth) => {
    const value = read(data, depth);
    // Data of another kind altogether, such as "5 EUR" for a Money, is what the converter is there for.
    return value instanceof Failure && value.kind === "mismatch" ? data : value;
  };
}

function fillerOf({ node }: Slot, read: Walk): SlotReader["fill"] {
  if (unsentData(node) !== undefined) return (depth) => read(unsentData(node), depth);
  if (!soleSchemaOf(node)) return undefined;
  return (depth) => {
    const value = read(undefined, depth);
    return value instanceof Failure ? missing() : value;
  };
}

/** @param isDemanded - Whether a constructor would miss the argument. */
export function slotReader(slot: Slot, readType: Walk, isDemanded: () => boolean): SlotReader {
  const toArgument = slot.field.converter ? beforeConverter(slot.node, readType) : readType;
  const read: Walk = skipsBlank(slot, isDemanded)
    ? (data, depth) => (isBlank(data) ? undefined : toArgument(data, depth))
    : toArgument;
  const filler = fillerOf(slot, readType);
  const fill = filler && isDemanded() ? filler : undefined;
  return { slot, read, fill, isPlain: read === readType && !fill };
}

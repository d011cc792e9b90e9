import { NOTHING, setters, type Field } from "@attrs/kernel";
import { Failure, fault } from "../../model/failure";
import type { Members, Slot, Walk } from "../../model/nodes";
import { keepsAbsence } from "../keyed/absence";
import type { SlotWriter } from "../keyed/write";
import { literalsOf } from "../union/choices";
import type { ClassNode } from "./node";
import { defaultOf } from "./required";

function isEmpty(data: unknown): boolean {
  return typeof data === "object" && data !== null && !(data instanceof Failure) && !Object.keys(data).length;
}

/** What a field would hold if its key were left out, or `NOTHING` if its converter refuses its default. */
function settledDefault(field: Field, self: Members): unknown {
  const given = defaultOf(field, self);
  try {
    return field.converter ? setters.convert(given, field, self) : given;
  } catch {
    return NOTHING;
  }
}

function writeUndefined({ field, node }: Slot, self: Members): Failure | undefined {
  const staysAbsent = field.hasDefault
    ? settledDefault(field, self) === undefined
    : field.optional || keepsAbsence(node);
  if (staysAbsent || !field.init) return undefined;
  return field.hasDefault
    ? fault("unwritable", "is undefined, but would be read back as its default")
    : fault("required", "is undefined, but is required");
}

/** Whether the data of a value says no more than the field's default does. */
function repeatsDefault(
  field: Field,
  self: Members,
  data: unknown,
  write: (value: unknown) => unknown,
): boolean {
  const isConstant = field.default !== NOTHING;
  // A factory may give another time or id on every call. Only an empty result is taken to be stable.
  if (isEmpty(data) ? !isConstant && !field.factory : !isConstant || !field.converter) return false;
  const fresh = settledDefault(field, self) as object | undefined;
  if (fresh?.constructor !== (self[field.name] as object | undefined)?.constructor) return false;
  const usual = write(fresh);
  return !(usual instanceof Failure) && JSON.stringify(usual) === JSON.stringify(data);
}

export function slotWriter(owner: ClassNode, slot: Slot, write: Walk): SlotWriter {
  const { field, node } = slot;
  // In an attached class, a property initialiser may stand in for an inherited default.
  const isDefaultSure = field.hasDefault && !(owner.isAttached && field.inherited);
  const isTag = literalsOf(node)?.length === 1 && !field.optional;
  const omits = owner.options.omitDefaults && isDefaultSure && field.init && !isTag;
  return (self, depth) => {
    const value = self[field.name];
    if (value === undefined) return writeUndefined(slot, self);
    const isDefault = isDefaultSure && !field.converter && Object.is(value, field.default);
    if (omits && isDefault) return undefined;
    const data = write(value, depth);
    if (!(data instanceof Failure)) {
      return omits && repeatsDefault(field, self, data, (fresh) => write(fresh, depth)) ? undefined : data;
    }
    // A default such as Infinity has no wire form, but comes back if it is left out.
    const isConstant = isDefaultSure && field.default !== NOTHING;
    return isConstant && Object.is(value, settledDefault(field, self)) ? undefined : data;
  };
}

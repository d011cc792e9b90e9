import { setters, ValidationError, type Field } from "@attrs/kernel";
import { conceal, Failure, gather } from "../../model/failure";
import type { Slot, Walk } from "../../model/nodes";
import { formOf } from "../../model/outline";
import { toError } from "../../model/report";
import { checkFit } from "../fit";
import { holdsInstances } from "../keyed/slot-reader";
import { isSameOnWire } from "../same-on-wire";

// A converter gets raw data. But it may have been written for the field's values, as `(dates) => [...dates]` is, or
// may leave text that `coerce` can read, as `(text) => text.split(",")` does. Only its result can show which.

/** Runs a field's converters on data that lies `depth` levels down. */
export type Convert = (data: unknown, field: Field, self: object, depth: number) => unknown;

/** Whether the type's reader could help a field's converter. One that holds instances has been read already. */
function mayNeedReader({ field, node }: Slot): boolean {
  if (!field.converter || !field.init || holdsInstances(node)) return false;
  return node.context.coerce ? formOf(node) !== "string" : !isSameOnWire(node);
}

/** Whether a converter choked on the kind of its input. One that refuses a value has the last word. */
function isWrongKind(error: unknown): boolean {
  return (error instanceof ValidationError ? error.cause : error) instanceof TypeError;
}

/** Whether a converter took a form's one text for the list that it expects, and so split it into characters. */
function isSpelledOut({ node }: Slot, data: unknown, value: unknown): boolean {
  if (node.context.coerce !== "form" || typeof data !== "string" || data.length < 2) return false;
  const items = Array.isArray(value) || value instanceof Set ? new Set<unknown>(value) : undefined;
  return !!items && [...data].every((character) => items.has(character));
}

function convertSlot(slot: Slot, read: Walk, data: unknown, self: object, depth: number): unknown {
  const attempt = (input: unknown): { value: unknown; fits: boolean } | { error: unknown; fits?: never } => {
    try {
      const value = setters.convert(input, slot.field, self);
      return {
        value,
        fits: !checkFit(slot.node, value, { depth, max: 1 }) && !isSpelledOut(slot, input, value),
      };
    } catch (error) {
      if (isWrongKind(error)) return { error };
      throw error;
    }
  };
  const raw = attempt(data);
  if (raw.fits) return raw.value;
  const typed = read(data, depth);
  const second = typed instanceof Failure || typed === data ? undefined : attempt(typed);
  if (second?.fits) return second.value;
  if ("error" in raw) throw raw.error;
  const hasText = slot.node.context.coerce && typeof raw.value !== "number";
  const coerced = hasText ? read(raw.value, depth) : raw.value;
  if (!(coerced instanceof Failure)) return coerced;
  if (coerced.kind === "mismatch") return raw.value;
  throw toError(gather(undefined, conceal(coerced, slot.field), slot.field.name));
}

/** How a class converts what was read for it, or `undefined` if its own converters will do. */
export function converterOf(
  slots: readonly Slot[],
  walkOf: (part: Slot["node"]) => Walk,
): Convert | undefined {
  const helped = new Map(
    slots.filter(mayNeedReader).map((slot) => [slot.field.name, [slot, walkOf(slot.node)] as const]),
  );
  if (!helped.size) return undefined;
  return (data, field, self, depth) => {
    const help = data !== undefined && helped.get(field.name);
    return help ? convertSlot(...help, data, self, depth + 1) : setters.convert(data, field, self);
  };
}

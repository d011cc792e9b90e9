import { put } from "../model/data";
import { conceal, Failure, fault, gather, gatherEntry, tooDeep } from "../model/failure";
import type { Members, Node } from "../model/nodes";
import { classFor } from "../model/outline";
import { candidatesOf, itemsOf, slotsAt, takesKeys } from "./guide";
import { groupInputs, type Form, type Inputs } from "./inputs";

const INDEX = /^(0|[1-9]\d*)$/;

function toObject({ parts }: Inputs, candidates: readonly Node[], isList: boolean): Members | Failure {
  const data: Members = {};
  let failure: Failure | undefined;
  for (const [key, inputs] of parts) {
    const slots = slotsAt(candidates, key);
    const item = toData(inputs, [...slots.map(({ node }) => node), ...itemsOf(candidates)]);
    if (item instanceof Failure) {
      for (const { field } of slots) conceal(item, field);
      failure =
        isList || slots.length ? gather(failure, item, isList ? +key : key) : gatherEntry(failure, item, key);
    }
    put(data, key, item);
  }
  return failure ?? data;
}

function toData(inputs: Inputs, types: readonly Node[]): unknown {
  const { values, parts } = inputs;
  if (!parts.size) return values.length > 1 ? values : values[0];
  const appended = parts.get("");
  if (values.length || (appended && parts.size > 1)) {
    return fault("repeatedKey", "is given in two ways, such as a and a.b, or a[] and a[0]: use one");
  }
  if (appended?.parts.size) return fault("ambiguous", "must have its items numbered, as in a[0].b");
  if (appended) return appended.values;

  const candidates = candidatesOf(types);
  const wantsList = candidates.some((node) => node.form === "list" && !takesKeys(node));
  const keys = [...parts.keys()];
  const gap = keys.findIndex((_, index) => !parts.has(String(index)));
  const isList =
    keys.every((key) => INDEX.test(key)) && (wantsList || (gap < 0 && !candidates.some(takesKeys)));
  // Closing a gap would move the later items, and their problems would name the wrong inputs.
  if (isList && gap >= 0) {
    return gather(undefined, fault("required", "is missing", "number the items from 0, with no gaps"), gap);
  }
  const data = toObject(inputs, candidates, isList);
  return isList && !(data instanceof Failure) ? Object.values(data) : data;
}

/** Whether a type wants a form's contents, and not the form itself. */
export function wantsContents(node: Node, form: Form): boolean {
  const candidates = candidatesOf([node]);
  return candidates.some(takesKeys) && !classFor(candidates, form);
}

/** Nests a form's values as their names say, for a type to read. */
export function contentsOf(form: Form, node: Node): Members | Failure {
  const candidates = candidatesOf([node]);
  const keys = new Set(candidates.flatMap(({ places = [] }) => places.flatMap((slot) => slot.keys)));
  const inputs = groupInputs(form, keys);
  return inputs ? toObject(inputs, candidates, false) : tooDeep();
}

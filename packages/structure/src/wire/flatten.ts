import { brief, DefinitionError } from "@attrs/kernel";
import { isKeyedNode, loosenKeys, type KeyedNode } from "../kinds/keyed/node";
import { isUnion } from "../kinds/union/choices";
import { put } from "../model/data";
import { keysBeside, keysIn, slotReading } from "../model/keys";
import type { Job, Members, Node, Slot } from "../model/nodes";

/** What is flattened: the field's type, less `t.optional` and `t.refine`. */
function innerOf(node: Node): Node {
  const isOptional =
    isUnion(node) && node.parts.length === 1 && [...node.choices].every((each) => each === undefined);
  return isOptional || node.kind === "refine" ? innerOf(node.parts[0]!) : node;
}

function subset(data: Members, keys: readonly string[]): Members {
  const part = {};
  for (const key of keys) put(part, key, data[key]);
  return part;
}

/** The fields that are still to be flattened into each node. */
const waiting = /* @__PURE__ */ new WeakMap<KeyedNode, ((path: KeyedNode[]) => void)[]>();

/** Gives a node the keys of its flattened fields, and first gives those fields theirs. */
function settle(node: KeyedNode, path: KeyedNode[]): void {
  const tasks = waiting.get(node) ?? [];
  waiting.delete(node);
  for (const task of tasks) task([...path, node]);
}

/** Adds the keys of a flattened class to its owner's. */
function adopt(inner: KeyedNode, slot: Slot, owner: KeyedNode, fail: (reason: string) => never): Slot[] {
  const adopted = inner.places.map((place): Slot => ({
    ...place,
    isRequired: () => slot.isRequired() && place.isRequired(),
  }));
  for (const key of adopted.flatMap(({ keys }) => keys)) {
    const rival = slotReading(owner, key);
    if (rival) fail(`and ${rival.field.name} both have the key ${brief(key)}`);
  }
  owner.places.push(...adopted);
  if (owner.context.looseKeys) loosenKeys(owner.places);
  return adopted;
}

/** Makes a slot take its data from among its owner's keys. */
export function flatten(slot: Slot, owner: KeyedNode, job: Job): void {
  const { where } = job;
  const fail = (reason: string): never => {
    throw new DefinitionError(`${where} ${reason}`);
  };
  owner.places.splice(owner.places.indexOf(slot), 1);
  let own: Slot[] = [];
  let isRecord = false;
  slot.take = (data) => {
    const keys = own.flatMap((place) => keysIn(data, place));
    if (owner.rest === slot) keys.push(...keysBeside(data, owner.places));
    // With none of its keys, a class is absent if it may be. A record is empty, which its default need not be.
    const isAbsent = !keys.length && (isRecord ? slot.field.optional : !slot.isRequired());
    return isAbsent ? undefined : subset(data, keys);
  };

  const task = (path: KeyedNode[]): void => {
    const inner = innerOf(slot.node);
    isRecord = inner.kind === "record";
    if (isKeyedNode(inner)) {
      if (path.includes(inner)) fail("is flattened into itself");
      settle(inner, path);
      own = adopt(inner, slot, owner, fail);
      if (!inner.rest) return;
    } else if (!isRecord) {
      fail("cannot be flattened: it must be an attrs class with no hooks, a t.object or a t.record");
    }

    if (owner.rest) fail(`and ${owner.rest.field.name} both collect the keys that no field has`);
    owner.rest = slot;
  };
  waiting.set(owner, [...(waiting.get(owner) ?? []), task]);
  job.keys.push(() => settle(owner, []));
}

import { brief, DefinitionError, type Field } from "@attrs/kernel";
import { isKeyed } from "../../model/data";
import { itemIn, loosen, slotReading } from "../../model/keys";
import type { Job, Node, Slot, Traits } from "../../model/nodes";
import type { ClassWireOptions } from "../../model/options";
import { RENAMES } from "../../model/renames";

// What classes and `t.object` share: fields, each under a key of an object.

export interface KeyedTraits extends Traits {
  readonly options: ClassWireOptions;
  /** The fields that are read. */
  readonly slots: Slot[];
  /** The fields that are written. */
  readonly written: Slot[];
  /** The fields that have a key in the data, whether read or written, and those of flattened classes. */
  readonly places: Slot[];
  /** The flattened record that takes all other keys. */
  rest?: Slot | undefined;
}

export type KeyedNode = Node & KeyedTraits;

export function isKeyedNode(node: Node): node is KeyedNode {
  return node.kind === "class" || node.kind === "object";
}

/** The traits of a keyed node, whose fields are yet to be added. */
export function keyedTraits(options: ClassWireOptions): Omit<KeyedTraits, "kind" | "wanted"> {
  const slots: Slot[] = [];
  return {
    form: "object",
    parts: [],
    options,
    slots,
    written: [],
    places: [],
    resembles: (data, resembles) =>
      isKeyed(data) &&
      slots.every((slot) => {
        const item = itemIn(data, slot);
        return item === undefined ? !slot.isRequired() : !!slot.field.converter || resembles(slot.node, item);
      }),
  };
}

/** The key that `rename` gives a field. */
export function keyOf(field: Field, { options: { rename } }: KeyedNode): unknown {
  const { alias } = field;
  return !rename ? alias : typeof rename === "string" ? RENAMES[rename](alias) : rename(alias, field);
}

/** Gives a field its place, unless another has one of its keys. */
export function addSlot(node: KeyedNode, slot: Slot, { where }: Job): void {
  for (const key of slot.keys) {
    if (typeof key !== "string" || key === "__proto__") {
      throw new DefinitionError(
        `${where} cannot have the key ${brief(key)}: rename must give another string`,
      );
    }
    const rival = slotReading(node, key);
    if (rival) throw new DefinitionError(`${where} and ${rival.field.name} both have the key ${brief(key)}`);
  }
  node.parts.push(slot.node);
  for (const list of [node.slots, node.written, node.places]) list.push(slot);
}

/** Works out which keys match loosely. Where two fields' keys differ in spelling alone, each must be exact. */
export function loosenKeys(places: readonly Slot[]): void {
  for (const slot of places) {
    const taken = places.flatMap((other) => (other === slot ? [] : other.keys.map(loosen)));
    slot.looseKeys = slot.keys.map(loosen).filter((key) => !taken.includes(key));
  }
}

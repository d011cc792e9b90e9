import {
  className,
  definitionOf,
  formatPath,
  type Class,
  type ClassInfo,
  type Definition,
  type Field,
} from "@attrs/kernel";
import { slotReading } from "../../model/keys";
import type { Job, Node, Slot } from "../../model/nodes";
import { classOptionsOf, wireOf } from "../../wire/lookup";
import { lacksDefault, takesAbsence } from "../keyed/absence";
import { addSlot, keyedTraits, keyOf, loosenKeys, type KeyedTraits } from "../keyed/node";
import { literalsOf } from "../union/choices";
import { UNTYPED } from "../untyped/node";
import { askConstructor } from "./required";

interface ClassTraits extends KeyedTraits {
  readonly Class: Class;
  readonly definition: Definition;
  /** Whether the class or an ancestor was attached, so that it may have defaults that no field shows. */
  readonly isAttached: boolean;
  /** Whether the constructor would miss a field's argument. */
  readonly demands: (field: Field) => boolean;
}

/** An attrs class. */
export type ClassNode = Node & ClassTraits;

export function isClass(node: Node): node is ClassNode {
  return node.kind === "class";
}

function hasAttached(info: ClassInfo | undefined): boolean {
  return !!info && (info.form === "attached" || hasAttached(info.parent));
}

function addField(node: ClassNode, field: Field, job: Job): void {
  const type = field.type ?? UNTYPED;
  const wire = wireOf(field);
  // A field that is no argument stays out of the data, unless it is computed or a constant that tags the class.
  const isTag =
    typeof type === "object" && type.kind === "literal" && type.values.includes(field.default as never);
  if (!field.init && !isTag && !wire?.computed) return;
  job.where = formatPath([field.name], className(node.Class));
  const part = job.resolve(type);
  if (!field.init && !wire?.computed && literalsOf(part)?.length !== 1) return;
  const keys = wire?.flatten ? [] : ([wire?.key ?? keyOf(field, node)].flat() as string[]);
  const isRequired = (): boolean => node.demands(field) && !takesAbsence(part);
  const slot: Slot = { field, node: part, key: keys[0] ?? field.name, keys, isRequired };
  addSlot(node, slot, job);
  wire?.adjust(slot, node, job);
}

/** An alias that merely drops a name's underscores must not hide the key `_id` or `__typename`. */
function addNamesAsKeys(node: ClassNode): void {
  for (const slot of node.slots) {
    const { name, alias } = slot.field;
    const isFree = name !== "__proto__" && !slotReading(node, name);
    const hasOwnKey = slot.take ?? wireOf(slot.field)?.key !== undefined;
    if (name !== alias && name.replace(/^_+/, "") === alias && isFree && !hasOwnKey) {
      slot.keys = [...slot.keys, name];
    }
  }
}

export function classNode(Class: Class, job: Job, node: ClassNode): ClassTraits {
  const definition = definitionOf(Class)!;
  const isAttached = hasAttached(definition);
  const keyed = keyedTraits({ ...job.context, ...classOptionsOf(Class) });
  let demanded: readonly string[] | undefined;
  job.fields.push(() => {
    for (const field of definition.fields) addField(node, field, job);
    addNamesAsKeys(node);
    if (job.context.looseKeys) loosenKeys(node.places);
  });
  return {
    ...keyed,
    kind: "class",
    Class,
    definition,
    isAttached,
    demands: (field) =>
      lacksDefault(field) &&
      (!isAttached || (demanded ??= askConstructor(Class, definition)).includes(field.alias)),
    wanted: (side) => [side === "data" ? "an object" : `an instance of ${className(Class)}`],
    resembles: (data, resembles) => data instanceof Class || keyed.resembles!(data, resembles),
  };
}

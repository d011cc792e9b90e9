import { className } from "@attrs/kernel";
import { check } from "../model/check";
import { Failure, refuse } from "../model/failure";
import type { ClassNode, Node, RegisteredNode, Walk } from "../model/nodes";
import { runSchema } from "../model/run-schema";
import { callHook, compileWalk, remembered, type WalkOf } from "../model/walks";
import { arrayReader, mapReader, recordReader, setReader, tupleReader } from "./collections";
import { instanceReader, type Plan } from "./instance";
import { writeInstanceReader } from "./instance-source";
import { scalarReader } from "./scalars";
import { slotReader } from "./slot";
import { unionReader } from "./union";

function classReader(node: ClassNode): Walk {
  const plan: Plan = {
    node,
    readers: node.slots.map((slot) => slotReader(slot, readerOf(slot.node))),
    keys: new Set(node.slots.map(({ key }) => key)),
  };
  const closure = instanceReader(plan);
  return compileWalk(node, "structure", (w) => writeInstanceReader(w, plan, closure, readerOf)) ?? closure;
}

function hookReader({ hooks: { structure }, base }: RegisteredNode): Walk {
  if (!structure) return readerOf(base);
  return (data, depth) => {
    const value = callHook(structure, data, depth);
    return value instanceof Failure ? value : (check(base, value, depth, 1) ?? value);
  };
}

function makeReader(node: Node): Walk {
  switch (node.kind) {
    case "class":
      return classReader(node);
    case "array":
      return arrayReader(node, readerOf(node.item));
    case "set":
      return setReader(node, readerOf(node.item));
    case "record":
      return recordReader(node, readerOf(node.item));
    case "map":
      return mapReader(node, readerOf(node.key), readerOf(node.item));
    case "tuple":
      return tupleReader(node, node.items.map(readerOf));
    case "union":
      return unionReader(node, readerOf);
    case "registered":
      return hookReader(node);
    case "schema":
      return (data) => runSchema(node, data);
    case "foreign": {
      const message = `must be an instance of ${className(node.Class)}, unless a codec registers that class`;
      return (data) => (data instanceof node.Class ? data : refuse(message, data, "mismatch"));
    }
    case "unknown":
    case "any":
      return (data) => data;
    default:
      return scalarReader(node);
  }
}

/** The walk that turns data into a value of a type. */
export const readerOf: WalkOf = /* @__PURE__ */ remembered("read", makeReader);

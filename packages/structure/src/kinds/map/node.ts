import { isKeyed, isMap } from "../../model/data";
import type { Job, Node, Traits, TypeOf } from "../../model/nodes";
import { formOf } from "../../model/outline";
import { literalsOf } from "../union/choices";

/** Its parts are the key and the item. */
export function mapNode({ of }: TypeOf<"map">, job: Job): Traits {
  const [key, item] = [job.resolve(of[0]), job.resolve(of[1])];
  return {
    kind: "map",
    form: "list",
    parts: [key, item],
    wanted: (side) => [side === "data" ? "an array of [key, value] pairs" : "a Map"],
    resembles(data, resembles) {
      const isEntry = (pair: unknown): boolean =>
        Array.isArray(pair) && pair.length === 2 && resembles(key, pair[0]) && resembles(item, pair[1]);
      return Array.isArray(data)
        ? data.findIndex((pair) => !isEntry(pair)) < 0
        : isMap(data) || isKeyed(data);
    },
  };
}

/** Whether a node is a Map that may also arrive as an object, whose keys can only be text. */
export function takesObject(node: Node, coerce = node.context.coerce): boolean {
  if (node.kind !== "map") return false;
  const key = node.parts[0]!;
  return !!(coerce || formOf(key) === "string" || literalsOf(key)?.every((each) => typeof each === "string"));
}

import { brief, className, tagOf } from "@attrs/kernel";
import { refuse, type Failure } from "./failure";
import type { Node } from "./nodes";

/** Which end of the wire a message is about: the `"data"`, or the `"value"` that a program holds. */
export type Side = "data" | "value";

/** Joins alternatives as prose does, and cuts a long list short. */
export function either(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const list = all.length > 12 ? [...all.slice(0, 10), `one of ${all.length - 10} more`] : all;
  return list.length > 1 ? `${list.slice(0, -1).join(", ")} or ${list.at(-1)}` : list.join();
}

function alternatives(node: Node, side: Side): string[] {
  const isData = side === "data";
  switch (node.kind) {
    case "string":
    case "number":
    case "boolean":
      return [`a ${node.kind}`];
    case "bigint":
      return [isData ? "a string of digits" : "a bigint"];
    case "date":
      return [isData ? 'a timestamp such as "2024-01-31T09:30:00Z"' : "a Date"];
    case "array":
      return ["an array"];
    case "set":
      return [isData ? "an array" : "a Set"];
    case "map":
      return [isData ? "an array of [key, value] pairs" : "a Map"];
    case "tuple":
      return [`an array of ${node.items.length} item${node.items.length === 1 ? "" : "s"}`];
    case "record":
      return [isData ? "an object" : "a plain object"];
    case "class":
    case "foreign":
      return [isData && node.kind === "class" ? "an object" : `an instance of ${className(node.Class)}`];
    case "union":
      return [
        ...node.members.flatMap((member) => alternatives(member, side)),
        ...[...node.choices]
          .filter((choice) => choice !== undefined || (node.choices.size === 1 && !node.members.length))
          .map((choice) => brief(isData && typeof choice === "bigint" ? String(choice) : choice)),
      ];
    case "registered":
      return isData && node.hooks.structure ? ["what its hook takes"] : alternatives(node.base, side);
    default:
      return [node.kind === "schema" ? "what its schema takes" : "any value"];
  }
}

/** The failure for input that is not of a type's kind at all. */
export function mismatch(node: Node, input: unknown, side: Side = "data"): Failure {
  const wanted = alternatives(node, side);
  const isForm = wanted.includes("an object") && /^(FormData|URLSearchParams)$/.test(tagOf(input));
  const hint = isForm ? ", as Object.fromEntries makes of a form" : "";
  return refuse(`must be ${either(wanted)}${hint}`, input, "mismatch");
}

/** A short name for one member of a union. */
export function nameOf(node: Node): string {
  if ("Class" in node) return className(node.Class);
  if (node.kind === "registered") return nameOf(node.base);
  const parts = node.kind === "tuple" ? node.items : "item" in node ? [node.item] : undefined;
  const inner = parts?.map((part) => ("Class" in part ? nameOf(part) : part.kind));
  return inner ? `${node.kind}(${inner.join(", ")})` : node.kind;
}

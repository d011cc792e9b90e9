import { className } from "@attrs/kernel";
import { mismatch } from "../../model/expectation";
import { refuse, shown, type Failure } from "../../model/failure";
import type { Walk } from "../../model/nodes";
import type { ForeignNode } from "./node";

function notAnInstance({ Class }: ForeignNode, data: unknown): Failure {
  const wanted = `an instance of ${className(Class)}`;
  const remedy =
    shown(data) === wanted
      ? "not of another class of that name, as from a second copy of its package"
      : "unless a codec registers that class";
  return refuse("type", `must be ${wanted}, ${remedy}`, data, "mismatch");
}

export function foreignReader(node: ForeignNode): Walk {
  const { Class, text, context } = node;
  return (data) => {
    if (data instanceof Class) return data;
    if (!text) return notAnInstance(node, data);
    if (typeof data !== "string") return mismatch(node, data);
    return (
      text.read(context.coerce ? data.trim() : data) ?? refuse("format", `must be ${text.expected}`, data)
    );
  };
}

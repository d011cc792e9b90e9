import { className } from "@attrs/kernel";
import { mismatch } from "../../model/expectation";
import { refuse } from "../../model/failure";
import type { Walk } from "../../model/nodes";
import type { ForeignNode } from "./node";

export function foreignReader(node: ForeignNode): Walk {
  const { Class, text, context } = node;
  return (data) => {
    if (data instanceof Class) return data;
    if (!text) {
      const message = `must be an instance of ${className(Class)}, unless a codec registers that class`;
      return refuse("type", message, data, "mismatch");
    }
    if (typeof data !== "string") return mismatch(node, data);
    return (
      text.read(context.coerce ? data.trim() : data) ?? refuse("format", `must be ${text.expected}`, data)
    );
  };
}

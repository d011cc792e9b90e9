import { isSet } from "../../model/data";
import type { Job, Traits, TypeOf } from "../../model/nodes";

/** Whether a form gave one item where a list belongs, as it does for a key that is not repeated. */
export function isLoneItem(data: unknown, { coerce }: Job["context"]): boolean {
  return (
    coerce === "form" && (typeof data === "string" || (typeof Blob === "function" && data instanceof Blob))
  );
}

declare const Blob: (abstract new () => object) | undefined;

/** An array or a Set. Its one part is the item. */
export function listNode({ kind, of }: TypeOf<"array" | "set">, job: Job): Traits {
  const { context } = job;
  const item = job.resolve(of[0]);
  return {
    kind,
    form: "list",
    parts: [item],
    wanted: (side) => [kind === "set" && side === "value" ? "a Set" : "an array"],
    resembles(data, resembles) {
      if (Array.isArray(data)) return data.findIndex((each) => !resembles(item, each)) < 0;
      return (kind === "set" && isSet(data)) || isLoneItem(data, context);
    },
  };
}

export function tupleNode({ of }: TypeOf<"tuple">, job: Job): Traits {
  const parts = of.map((item) => job.resolve(item));
  return {
    kind: "tuple",
    form: "list",
    parts,
    wanted: () => [`an array of ${of.length} item${of.length === 1 ? "" : "s"}`],
    resembles: (data, resembles) =>
      Array.isArray(data) &&
      data.length === parts.length &&
      parts.every((part, index) => resembles(part, data[index])),
  };
}

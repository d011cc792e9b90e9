import { isKeyed } from "../../model/data";
import type { Job, Traits, TypeOf } from "../../model/nodes";

/** Its parts are the item and, if the keys have a type, the key. */
export function recordNode({ of, key }: TypeOf<"record">, job: Job): Traits {
  const item = job.resolve(of[0]);
  return {
    kind: "record",
    form: "object",
    parts: key ? [item, job.resolve(key)] : [item],
    wanted: (side) => [side === "data" ? "an object" : "a plain object"],
    resembles: (data, resembles) =>
      isKeyed(data) && Object.values(data).every((each) => each === undefined || resembles(item, each)),
  };
}

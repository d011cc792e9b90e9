import { definePlugin, type Plugin } from "@attrs/kernel";
import { withBasis } from "../walk/basis";
import { equalsOver } from "./equals-over";
import { writeEquals } from "./write-equals";

/** What {@link eq} adds to instances. */
export interface Equatable {
  /** Whether `other` is of the very same class, with deeply equal fields. */
  equals(other: unknown): boolean;
}

/**
 * Adds `equals`, which compares fields deeply. A field's `eq` option leaves it out or gives its key.
 * A descendant of `Error` equals only itself.
 */
export function eq(): Plugin<Equatable, never> {
  return definePlugin<Equatable>({
    name: "eq",
    emitMethods(cls) {
      if (cls.isError) {
        const isSelf = function (this: object, other: unknown): boolean {
          return this === other;
        };
        return cls.method("equals", withBasis("identity", isSelf));
      }
      const fields = cls.fields.filter((field) => field.eq);
      // The closure is all that a plugin must supply. The source is the same method, for speed.
      cls.method("equals", withBasis(fields, equalsOver(fields)), {
        source: (w) => `${w.bind(withBasis)}(${w.bind(fields)}, ${writeEquals(w, fields)})`,
      });
    },
  });
}

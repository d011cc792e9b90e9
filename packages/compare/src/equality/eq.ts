import { definePlugin, type Field, type Plugin } from "@attrs/kernel";
import { withBasis } from "../walk/basis";
import { readKey } from "../walk/keys";
import { isSameClass } from "../walk/same-class";
import { equals } from "./equals";
import { writeEquals } from "./write-equals";

/** What {@link eq} adds to instances. */
export interface Equatable {
  /** Whether `other` is of the very same class, with deeply equal fields. */
  equals(other: unknown): boolean;
}

/** The closure is all that a plugin must supply. `writeEquals` is the same method as source, for speed. */
function equalsOver(fields: readonly Field[]): Equatable["equals"] {
  return function (this: object, other) {
    if (!isSameClass(this, other)) return false;
    for (const field of fields) {
      if (!equals(readKey(this, field, "eq"), readKey(other, field, "eq"))) return false;
    }
    return true;
  };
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
      cls.method("equals", withBasis(fields, equalsOver(fields)), {
        source: (w) => `${w.bind(withBasis)}(${w.bind(fields)}, ${writeEquals(w, fields)})`,
      });
    },
  });
}

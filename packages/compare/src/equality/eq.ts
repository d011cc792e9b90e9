import { definePlugin, type Field, type Plugin, type Writer } from "@attrs/kernel";
import { withBasis } from "../walk/basis";
import { readKey, writeKey } from "../walk/keys";
import { isSameClass, SAME_CLASS } from "../walk/same-class";
import { equals } from "./equals";

/** What {@link eq} adds to instances. */
export interface Equatable {
  /** Whether `other` is of the very same class, with deeply equal fields. */
  equals(other: unknown): boolean;
}

/** The closure: all that a plugin must supply. */
function equalsOver(fields: readonly Field[]): Equatable["equals"] {
  return function (this: object, other) {
    if (!isSameClass(this, other)) return false;
    for (const field of fields) {
      if (!equals(readKey(this, field, "eq"), readKey(other, field, "eq"))) return false;
    }
    return true;
  };
}

/** The same method as source, unrolled, with primitives settled on the spot. */
function writeEquals(w: Writer, fields: readonly Field[]): string {
  const checks = fields.map(
    (field) => `a = ${writeKey(w, "this", field, "eq")}, b = ${writeKey(w, "other", field, "eq")};
if (a !== b && !(typeof a === "object" ? ${w.bind(equals)}(a, b) : a !== a && b !== b)) return false;`,
  );
  return `function equals(other) {
if (!(${SAME_CLASS})) return false;
let a, b;
${checks.join("\n")}
return true;
}`;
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

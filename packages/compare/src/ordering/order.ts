import { className, definePlugin, type Field, type Plugin, type Writer } from "@attrs/kernel";
import { readKey, writeKey } from "../walk/keys";
import { isSameClass, SAME_CLASS } from "../walk/same-class";
import { compare, type Ordering } from "./compare";
import { under, unorderable } from "./unorderable";

/** What {@link order} adds to instances. Each method throws a `TypeError` for an instance of another class. */
export interface Ordered {
  /** Negative if this comes first, positive if `other` does, and zero for a tie. */
  compareTo(other: this): number;
  /** Whether this comes before `other`. */
  lt(other: this): boolean;
  /** Whether this comes before `other`, or ties with it. */
  le(other: this): boolean;
  /** Whether this comes after `other`. */
  gt(other: this): boolean;
  /** Whether this comes after `other`, or ties with it. */
  ge(other: this): boolean;
}

function compareField(a: unknown, b: unknown, field: Field, self: object): Ordering {
  // A key function never sees an absent field, so it could not give it a place.
  if (field.optional && (a === undefined) !== (b === undefined)) return a === undefined ? -1 : 1;
  try {
    return compare(a, b);
  } catch (error) {
    throw under(error, field.name, className(self));
  }
}

function compareOver(fields: readonly Field[]): (this: object, other: unknown) => Ordering {
  return function (other) {
    if (!isSameClass(this, other)) throw unorderable(this, other);
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index]!;
      const a = readKey(this, field, "order");
      const b = readKey(other, field, "order");
      const result = a === b ? 0 : compareField(a, b, field, this);
      if (result) return result;
    }
    return 0;
  };
}

function writeCompare(w: Writer, fields: readonly Field[]): string {
  const checks = fields.map(
    (field) => `a = ${writeKey(w, "this", field, "order")}, b = ${writeKey(w, "other", field, "order")};
if (a !== b) {
if (typeof a === "number" ? typeof b === "number" && b === b && a === a : typeof a === "string" && typeof b === "string") return a < b ? -1 : 1;
if (result = ${w.bind(compareField)}(a, b, ${w.bind(field)}, this)) return result;
}`,
  );
  return `function compareTo(other) {
if (!(${SAME_CLASS})) throw ${w.bind(unorderable)}(this, other);
let a, b, result;
${checks.join("\n")}
return 0;
}`;
}

/** Errors compare by identity, so each ties with itself and with nothing else. */
function compareErrors(this: object, other: unknown): Ordering {
  if (this !== other) throw unorderable(this, other);
  return 0;
}

/** `a < b` asks for a number, and would fall back on comparing the two reprs. */
function toPrimitive(this: { toString(): string }, hint: string): unknown {
  const value: unknown = hint === "string" ? this : this.valueOf();
  if (Object(value) !== value) return value;
  if (hint !== "number") return this.toString();
  throw new TypeError(`${className(this)} is not a number: for <, <=, > and >= use lt, le, gt and ge`);
}

const relations = [
  ["lt", "<", (result: number) => result < 0],
  ["le", "<=", (result: number) => result <= 0],
  ["gt", ">", (result: number) => result > 0],
  ["ge", ">=", (result: number) => result >= 0],
] as const;

/**
 * Adds `compareTo`, `lt`, `le`, `gt` and `ge`, which go by the first field that differs, and makes `a < b`
 * throw. A field's `order` option leaves it out or gives its key. Requires `eq()`.
 */
export function order(): Plugin<Ordered, never> {
  return definePlugin<Ordered>({
    name: "order",
    requires: ["eq"],
    emitMethods(cls) {
      const fields = cls.fields.filter((field) => field.order);
      if (cls.isError) cls.method("compareTo", compareErrors);
      else cls.method("compareTo", compareOver(fields), { source: (w) => writeCompare(w, fields) });
      for (const [name, operator, holds] of relations) {
        const closure = function (this: Ordered, other: Ordered): boolean {
          return holds(this.compareTo(other));
        };
        cls.method(name, closure, {
          source: () => `function ${name}(other) { return this.compareTo(other) ${operator} 0; }`,
        });
      }
      cls.method(Symbol.toPrimitive, toPrimitive);
    },
  });
}

import type { Field, RuntimeType, Writer } from "@attrs/kernel";
import { basisOf } from "../walk/basis";
import { writeKey } from "../walk/keys";
import type { Probed } from "../walk/kinds";
import { SAME_CLASS } from "../walk/same-class";
import { COSTLY } from "../walk/state";
import { equals } from "./equals";

function withoutAbsence(type: RuntimeType | undefined): RuntimeType | undefined {
  const isWrapper = typeof type === "object" && (type.kind === "optional" || type.kind === "nullable");
  return isWrapper ? withoutAbsence(type.of[0]) : type;
}

function isPrimitive(declared: RuntimeType | undefined): boolean {
  const type = withoutAbsence(declared);
  if (typeof type === "object") return type.kind === "literal" || type.kind === "enum";
  return type === Number || type === String || type === Boolean || type === BigInt;
}

/**
 * An expression that compares `a`, an object or `null`, with `b`. Where the declared type says that there is
 * nothing to walk, it has a shortcut. Types are not enforced, so each shortcut checks what it relies on.
 */
function writeObjects(w: Writer, field: Field): string {
  const walk = `${w.bind(equals)}(a, b)`;
  const type = field.eq === true ? withoutAbsence(field.type) : undefined;
  if (typeof type === "function") {
    const method = (type.prototype as Probed).equals;
    const basis = basisOf(method);
    if (typeof basis === "object" && basis.every((inner) => isPrimitive(inner.type))) {
      return `(a?.equals === ${w.bind(method)} && b?.equals === a.equals ? a.equals(b) : ${walk})`;
    }
  } else if ((type?.kind === "array" || type?.kind === "tuple") && type.of.every(isPrimitive)) {
    const haveSameMembers = w.hoist(`(a, b) => {
if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length || a.length > ${COSTLY} || a.equals || b.equals) return false;
for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
return true;
}`);
    return `(${haveSameMembers}(a, b) || ${walk})`;
  }
  return walk;
}

/** Writes `equals` with its loop unrolled, and with primitives settled on the spot. */
export function writeEquals(w: Writer, fields: readonly Field[]): string {
  const checks = fields.map(
    (field) => `a = ${writeKey(w, "this", field, "eq")}, b = ${writeKey(w, "other", field, "eq")};
if (a !== b && !(typeof a === "object" ? ${writeObjects(w, field)} : a !== a && b !== b)) return false;`,
  );
  return `function equals(other) {
if (!(${SAME_CLASS})) return false;
let a, b;
${checks.join("\n")}
return true;
}`;
}

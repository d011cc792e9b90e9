import type { Field, RuntimeType } from "@attrs/kernel";
import { basisOf } from "../walk/basis";
import type { Probed } from "../walk/kinds";
import { COSTLY } from "../walk/state";

// A walk guards against cycles, depth and values that are reached by many paths, and that costs more than
// comparing a small value does. Where a declared type rules all three out, `equals` goes straight in. Types
// are not enforced, so each shortcut checks what it relies on, and otherwise walks.

/** What a value is expected to be. `steps` is the most that comparing it can take outside a walk. */
export type Shortcut = { readonly steps: number } & (
  | { readonly kind: "none" | "date" }
  | { readonly kind: "instance"; readonly method: unknown }
  | { readonly kind: "list"; readonly item: Shortcut }
);

const MOST_STEPS = COSTLY * COSTLY;
const PRIMITIVE: Shortcut = { kind: "none", steps: 1 };
const UNKNOWN: Shortcut = { kind: "none", steps: Infinity };

/** By `equals` method. Without it, a chain of classes that each hold the last twice would take for ever. */
const instanceShortcuts = /* @__PURE__ */ new WeakMap<object, Shortcut>();

function withinBounds(shortcut: Shortcut): Shortcut {
  return shortcut.steps <= MOST_STEPS ? shortcut : UNKNOWN;
}

function forInstance(method: unknown): Shortcut {
  const basis = basisOf(method);
  if (typeof basis !== "object") return UNKNOWN;
  let shortcut = instanceShortcuts.get(basis);
  if (!shortcut) {
    // A class that is attached in place can name itself as a field's type.
    instanceShortcuts.set(basis, UNKNOWN);
    const steps = basis.reduce((sum, field) => sum + forType(field.type).steps, 1);
    instanceShortcuts.set(basis, (shortcut = withinBounds({ kind: "instance", method, steps })));
  }
  return shortcut;
}

function forList(item: Shortcut): Shortcut {
  return withinBounds({ kind: "list", item, steps: COSTLY * item.steps });
}

function forType(type: RuntimeType | undefined): Shortcut {
  if (type === Number || type === String || type === Boolean || type === BigInt) return PRIMITIVE;
  if (type === Date) return { kind: "date", steps: 1 };
  if (typeof type === "function") return forInstance((type.prototype as Probed | undefined)?.equals);
  switch (type?.kind) {
    case "int":
    case "literal":
    case "enum":
      return PRIMITIVE;
    case "optional":
    case "nullable":
    case "refine":
      return forType(type.of[0]);
    case "codec":
      return forType(type.of[1]);
    case "array":
      return forList(forType(type.of[0]));
    case "tuple":
      return type.of.every((member) => forType(member) === PRIMITIVE) ? forList(PRIMITIVE) : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

/** The shortcut for a field. Nothing is known of what a key function gives. */
export function shortcutFor(field: Field): Shortcut {
  return field.eq === true ? forType(field.type) : UNKNOWN;
}

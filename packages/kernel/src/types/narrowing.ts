import type { Literal, RuntimeType } from "./descriptors";

/** A type that is not a union: a class, a container, or a single value. */
type Alternative = RuntimeType | { readonly kind: "value"; readonly value: Literal };

function alternatives(type: RuntimeType): Alternative[] {
  if (typeof type === "function") return [type];
  switch (type.kind) {
    case "union":
    case "firstOf":
      return type.of.flatMap(alternatives);
    case "tagged":
      return type.of.concat(type.otherwise ?? []).flatMap(alternatives);
    // The compiler sees no rules and no wire forms, and neither does this.
    case "int":
      return [Number];
    case "refine":
    case "codec":
      return alternatives(type.of.at(-1)!);
    case "optional":
      return [...alternatives(type.of[0]), { kind: "value", value: undefined }];
    case "nullable":
      return [...alternatives(type.of[0]), { kind: "value", value: null }];
    case "literal":
    case "enum":
      return type.values.map((value) => ({ kind: "value", value }));
    default:
      return [type];
  }
}

function isOpaque(type: Alternative): boolean {
  return typeof type === "object" && ["lazy", "schema", "of"].includes(type.kind);
}

function classOf(type: Alternative): { prototype: unknown } | undefined {
  if (typeof type === "function") return type;
  if (type.kind === "value") return type.value?.constructor;
  const classes: Record<string, { prototype: unknown }> = { array: Array, tuple: Array, set: Set, map: Map };
  return classes[type.kind] ?? Object;
}

function mayFit(narrow: Alternative, wide: Alternative): boolean {
  if (isOpaque(narrow) || isOpaque(wide)) return true;
  if (typeof wide === "function") {
    const Narrow = classOf(narrow);
    return Narrow === wide || Narrow?.prototype instanceof wide;
  }
  if (typeof narrow === "function") return false;
  if (narrow.kind === "value") return wide.kind === "value" && Object.is(narrow.value, wide.value);
  if (!("of" in narrow && "of" in wide)) return false;
  if (narrow.kind === "tuple" && wide.kind === "array")
    return narrow.of.every((item) => mayNarrow(item, wide.of[0]));
  if (narrow.kind === "object" && wide.kind === "record")
    return narrow.of.every((member) => mayNarrow(member, wide.of[0]));
  if (narrow.kind === "record" && wide.kind === "object")
    return wide.optionalKeys.length === wide.keys.length;
  if (narrow.kind === "object" && wide.kind === "object") {
    return wide.keys.every((key, index) => {
      const member = narrow.of[narrow.keys.indexOf(key)];
      return member ? mayNarrow(member, wide.of[index]!) : wide.optionalKeys.includes(key);
    });
  }
  return (
    narrow.kind === wide.kind &&
    narrow.of.length === wide.of.length &&
    narrow.of.every((part, index) => mayNarrow(part, wide.of[index]!))
  );
}

/** `false` only where `narrow` provably has values that `wide` lacks. The compiler judges opaque types. */
export function mayNarrow(narrow: RuntimeType, wide: RuntimeType): boolean {
  const allowed = alternatives(wide);
  return alternatives(narrow).every((one) => allowed.some((other) => mayFit(one, other)));
}

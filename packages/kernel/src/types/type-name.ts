import { brief } from "../repr/repr";
import { className } from "../runtime/definitions";
import type { RuntimeType } from "./descriptors";
import type { TypeLike } from "../inference/specs";

/** Spells a type as TypeScript would, for messages: `Map<string, User[]>`. */
export function typeName(type: TypeLike): string {
  return spell(type as RuntimeType, []);
}

function spell(type: RuntimeType, expanding: readonly RuntimeType[], isInObject = false): string {
  if (typeof type === "function") {
    const isPrimitive = ([Number, String, Boolean, BigInt] as unknown[]).includes(type);
    return isPrimitive ? type.name.toLowerCase() : className(type);
  }
  // Objects that share their parts would spell out to no end, so one inside another is only named.
  if (type.kind === "object" && isInObject) return "object";
  const spellPart = (part: RuntimeType): string =>
    spell(part, expanding, isInObject || type.kind === "object");
  const inner = "of" in type ? type.of.map(spellPart) : [];
  const list = inner.join(", ");
  switch (type.kind) {
    case "array":
      return list.includes(" | ") ? `(${list})[]` : `${list}[]`;
    case "tuple":
      return `[${list}]`;
    case "set":
      return `Set<${list}>`;
    case "map":
      return `Map<${list}>`;
    case "record":
      return `Record<${spellPart(type.key ?? String)}, ${list}>`;
    case "object": {
      const members = type.keys.map(
        (key, index) =>
          `${/^[\w$]+$/.test(key) ? key : brief(key)}${type.optionalKeys.includes(key) ? "?" : ""}: ${inner[index]}`,
      );
      return members.length ? `{ ${members.join(", ")} }` : "{}";
    }
    case "int":
      return "integer";
    case "refine":
    case "codec":
      return inner.at(-1)!;
    case "optional":
      return `${list} | undefined`;
    case "nullable":
      return `${list} | null`;
    case "union":
    case "firstOf":
      return inner.join(" | ");
    case "tagged":
      return [...new Set(type.otherwise ? [...inner, spellPart(type.otherwise)] : inner)].join(" | ");
    case "literal":
    case "enum":
      return type.values.map((value) => brief(value)).join(" | ");
    case "schema":
      return `${type.schema["~standard"].vendor} schema`;
    case "lazy":
      return expanding.includes(type) ? "..." : spell(type.resolve(), [...expanding, type], isInObject);
    case "of":
      return "unknown";
  }
}

import { brandOf, isPlainObject } from "../runtime/objects";
import { isType, type RuntimeType } from "./descriptors";
import { descriptor, isOptional, refuse } from "./make";

/** `false` only where a type provably has values other than strings and numbers. */
function mayBeKey(type: RuntimeType): boolean {
  if (typeof type === "function") return /^(String|Number)$/.test(type.name);
  if ("values" in type) return type.values.every((value) => /string|number/.test(typeof value));
  return "of" in type ? /refine|union|firstOf|codec/.test(type.kind) && type.of.every(mayBeKey) : true;
}

export function record(...types: unknown[]): never {
  if (types.length === 1) return descriptor("record", { of: types }, types);
  const [key, value] = types;
  if (types.length !== 2) refuse("record", "one type, or a key type and a value type", types);
  if (isType(key) && !mayBeKey(key))
    refuse("record", "keys that are strings or numbers, unlike t.map()", key);
  return descriptor("record", { of: [value], key }, types);
}

function keysOf(kind: string, members: unknown): string[] {
  const isSound = isPlainObject(members) && !brandOf(members) && !Object.hasOwn(members, "__proto__");
  return isSound ? Object.keys(members) : refuse(kind, "an object of types, with no key __proto__", members);
}

export function object(members: Record<string, unknown>): never {
  const keys = keysOf("object", members);
  const of = Object.values(members);
  return descriptor("object", { keys, of, optionalKeys: keys.filter((key) => isOptional(members[key])) }, of);
}

export function tagged(key: string, members: Record<string, unknown>, options: object = {}): never {
  if (typeof key !== "string" || key === "__proto__") refuse("tagged", "the tag's key first", key);
  const tags = keysOf("tagged", members);
  if (!tags.length) refuse("tagged", "one or more members", members);
  if (!isPlainObject(options) || Object.keys(options).some((name) => name !== "otherwise")) {
    refuse("tagged", "the option { otherwise }", options);
  }
  const of = Object.values(members);
  const { otherwise } = options;
  return descriptor(
    "tagged",
    { key, tags, of, otherwise },
    otherwise === undefined ? of : [...of, otherwise],
  );
}

import { ArgumentError, brief, className, suggest } from "@attrs/kernel";
import { forgetterOf } from "./getter";
import { membersOf, type Member } from "./lookup";

function cachedMembers(instance: object, name?: string | symbol): Member[] {
  return membersOf(instance, name).filter((member) => forgetterOf(member.get));
}

function named(instance: object, name: PropertyKey): Member[] {
  const key = typeof name === "symbol" ? name : String(name);
  const members = cachedMembers(instance, key);
  if (members.length) return members;
  const known = cachedMembers(instance).map((member) => String(member.name));
  throw new ArgumentError(`${className(instance)} has no cached property ${suggest(String(key), known)}`);
}

/**
 * Makes an instance forget the named cached properties, or with no name all of them, at every level of
 * inheritance. Each is computed again when it is next read.
 */
export function invalidate<Instance extends object>(
  instance: Instance,
  ...names: readonly NoInfer<keyof Instance>[]
): void {
  if (Object(instance) !== instance)
    throw new ArgumentError(`invalidate() takes an instance (got ${brief(instance)})`);
  const members = names.length ? names.flatMap((name) => named(instance, name)) : cachedMembers(instance);
  for (const { get } of members) forgetterOf(get)!(instance);
}

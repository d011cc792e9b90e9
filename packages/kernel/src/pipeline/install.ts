import { compile } from "../codegen/writer";
import { definitionOf } from "../runtime/definitions";
import { isFunction, type Class } from "../runtime/objects";
import { shared } from "../runtime/shared";
import type { Member } from "./emit";

/** Whether a user wrote the member on `owner`, or on an attrs ancestor with no generated one in between. */
function isUserWritten(owner: object, name: string | symbol): boolean {
  let holder = owner;
  do {
    const found = Object.getOwnPropertyDescriptor(holder, name) as
      { get?: object; value?: object } | undefined;
    if (found) {
      // An ancestor's static data cannot be told from a generated one, so only its functions count.
      const implementation = found.get ?? found.value;
      return holder === owner || (isFunction(implementation) && !shared().generated.has(implementation));
    }
    holder = Object.getPrototypeOf(holder) as object;
  } while (definitionOf(holder));
  return false;
}

/**
 * Puts the members on the class. They are compiled first, so that a bad source form changes nothing, and in one
 * script, since each script costs time to evaluate.
 */
export function install(target: Class, members: readonly Member[], label: string, sources: string[]): void {
  const ownerOf = ({ kind }: Member): object => (kind === "static" ? target : (target.prototype as object));
  const wanted = members.filter((member) => member.overwrite || !isUserWritten(ownerOf(member), member.name));
  const compiled = wanted.some(({ source }) => source)
    ? compile<unknown[]>(
        `${label}.members`,
        (w) => `[\n${wanted.map(({ source }) => source?.(w) ?? "null").join(",\n")}\n]`,
        sources,
      )
    : undefined;
  wanted.forEach((member, index) => {
    const value = compiled?.[index] ?? member.value;
    if (isFunction(value)) shared().generated.add(value);
    const descriptor = member.kind === "getter" ? { get: value as () => unknown } : { value, writable: true };
    Object.defineProperty(ownerOf(member), member.name, { ...descriptor, configurable: true });
  });
}

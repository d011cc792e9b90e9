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

/** Puts the members on the class. All are compiled first, so that a bad source form changes nothing. */
export function install(target: Class, members: readonly Member[], label: string, sources: string[]): void {
  const prepared = members.flatMap(({ kind, name, value, source, overwrite }) => {
    const owner = kind === "static" ? target : (target.prototype as object);
    if (!overwrite && isUserWritten(owner, name)) return [];
    const member = (source && compile(`${label}.${String(name)}`, source, sources)) ?? value;
    if (isFunction(member)) shared().generated.add(member);
    const descriptor =
      kind === "getter" ? { get: member as () => unknown } : { value: member, writable: true };
    return () => Object.defineProperty(owner, name, { ...descriptor, configurable: true });
  });
  for (const define of prepared) define();
}

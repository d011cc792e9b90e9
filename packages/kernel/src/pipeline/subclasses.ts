import { definitionOf } from "../runtime/definitions";
import { isFunction, type Class, type Members } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { initSubclass } from "../runtime/symbols";

/** Calls the inherited `initSubclass` once for the class, after any ancestor that it has not seen yet. */
export function announce(Subclass: Class): void {
  const { announced } = shared();
  if (announced.has(Subclass)) return;
  const Parent = Object.getPrototypeOf(Subclass) as Class & Members;
  const hook = Parent[initSubclass];
  if (!isFunction(hook)) return;
  if (definitionOf(Parent)) announce(Parent);
  announced.add(Subclass);
  const { form, target } = definitionOf(Subclass)!;
  try {
    if (form !== "base" || target !== Subclass) hook.call(Subclass, Subclass);
  } catch (error) {
    // A subclass that the hook refused must not get through on the second try.
    announced.delete(Subclass);
    throw error;
  }
}

import { createCollector } from "@attrs/decorators";
import type { Class } from "@attrs/kernel";
import { passField } from "../detour";

const collector = /* @__PURE__ */ createCollector<unknown>("@attr.s");

/** Whether these are the arguments of a member decorator, in either flavour. */
export function isDecoratorCall([target, second]: readonly unknown[]): boolean {
  if (typeof second === "string" || typeof second === "symbol") return Object(target) === target;
  return typeof (second as DecoratorContext | null | undefined)?.addInitializer === "function";
}

/** Applies an `attr.ib` as a field decorator. */
export function declareMember(args: readonly unknown[], attrib: unknown): unknown {
  (args[1] as Partial<ClassFieldDecoratorContext> | undefined)?.addInitializer?.(passField);
  return collector.mark("@attr.ib", "field", attrib)(...args);
}

/** The decorated fields of a class, by name, in source order. */
export function takeMembers(Body: Class, context: unknown): object {
  return Object.fromEntries(collector.collect(Body, context).map(({ name, note }) => [name, note]));
}

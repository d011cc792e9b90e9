import { definitionOf, init as initAttached, perClass, type Class } from "@attrs/kernel";
import { requireInitCall } from "./source-text";

const requireInitCallOnce = /* @__PURE__ */ perClass((definition) => {
  requireInitCall(definition);
  return definition;
});

/**
 * Sets the fields from named arguments; end the constructor with it. It is the kernel's `init`, but it also
 * reports a subclass that lacks the call.
 */
export function init<Instance extends object>(
  self: Instance,
  args: object | undefined,
  Class: Class<Instance>,
): void {
  const last = definitionOf(self);
  if (last?.target === Class && last.form === "attached") return last.initialize.call(self, args);
  if (last) requireInitCallOnce(last);
  initAttached(self, args, Class);
}

import type { Plugin } from "../pipeline/plugin";
import { showFields } from "../repr/repr";
import { className } from "../runtime/definitions";
import { defineHidden } from "../runtime/objects";

type Tracer = { captureStackTrace?: (error: object, above: unknown) => void };

/** Gives a descendant of `Error` its name, message, cause and stack. */
export const errorPlugin: Plugin = {
  name: "error",
  emitMethods(cls) {
    if (!cls.isError) return;
    const isFree = (name: string): boolean =>
      !cls.fields.some((field) => field.name === name || field.alias === name);
    const [takesCause, makesMessage, makesStack] = ["cause", "message", "stack"].map(isFree);
    if (takesCause) cls.extraArguments.add("cause");
    cls.step((self: Error, { cause }) => {
      if (!Object.hasOwn(self, "name")) defineHidden(self, "name", className(self));
      if (makesMessage && !self.message) defineHidden(self, "message", showFields(self));
      if (takesCause && cause !== undefined) defineHidden(self, "cause", cause);
      // V8 wrote the first line of the stack before the name and message existed.
      if (makesStack) (Error as Tracer).captureStackTrace?.(self, self.constructor);
    });
  },
};

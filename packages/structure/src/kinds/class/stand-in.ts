import type { Class } from "@attrs/kernel";
import { define } from "../../model/data";

/** Takes the place of an instance that cannot be built, so that its fields' callbacks can still run. */
export interface StandIn {
  readonly self: object;
  set(name: string, value: unknown): void;
  /**
   * Runs a callback. There is no outcome if it reached for something that only a real instance has, such
   * as a field that failed: whatever it said then would be a false alarm.
   */
  run(callback: () => unknown): { value: unknown } | { error: unknown } | undefined;
}

export function standInFor(Class: Class): StandIn {
  const known = Object.create(Class.prototype as object) as object;
  let isMisled = false;
  const self = new Proxy(known, {
    get(target, key, receiver) {
      if (typeof key === "string" && !(key in target)) isMisled = true;
      return Reflect.get(target, key, receiver) as unknown;
    },
  });
  return {
    self,
    set: (name, value) => define(known, name, value),
    run(callback) {
      isMisled = false;
      try {
        const value = callback();
        return isMisled ? undefined : { value };
      } catch (error) {
        // No trap sees a private member; the engine's complaint is the only sign of one.
        const { cause = error } = Object(error) as Error;
        const isPrivate = cause instanceof TypeError && /private|instance of class/i.test(cause.message);
        return isMisled || isPrivate ? undefined : { error };
      }
    },
  };
}

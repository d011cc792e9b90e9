import { className, configure, formatPath, type Self } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { runConverter } from "../attributes/callbacks";
import { FrozenAttributeError } from "./exceptions";

export { NO_OP, pipeSetters as pipe } from "../attributes/callbacks";

/** Refuses every assignment with a `FrozenAttributeError`. */
export function frozen(instance: Self, attribute: Attribute): never {
  throw new FrozenAttributeError(
    `${formatPath([attribute.name], className(instance as object))} is frozen: use attr.evolve()`,
  );
}

/** Runs the attribute's validator, unless validators are switched off. */
export function validate<Value>(instance: Self, attribute: Attribute, value: Value): Value {
  if (configure().validators) attribute.validator?.(instance, attribute, value);
  return value;
}

/** Runs the attribute's converter. */
export function convert(instance: Self, attribute: Attribute, value: unknown): unknown {
  return attribute.converter ? runConverter(attribute.converter, value, instance, attribute) : value;
}

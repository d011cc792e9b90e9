import { className, configure, formatPath, type Self } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { converting } from "../attributes/callbacks";
import { concealed } from "../attributes/refusal";
import { FrozenAttributeError } from "./exceptions";

export { pipeSetters as pipe } from "../attributes/callbacks";
export { NO_OP } from "../attributes/wrappers";

/** Refuses every assignment with a `FrozenAttributeError`. */
export function frozen(instance: Self, attribute: Attribute): never {
  throw new FrozenAttributeError(
    `${formatPath([attribute.name], className(instance as object))} is frozen: use attr.evolve()`,
  );
}

/** Runs the attribute's validator, unless validators are switched off. */
export function validate<Value>(instance: Self, attribute: Attribute, value: Value): Value {
  try {
    if (configure().validators) attribute.validator?.(instance, attribute, value);
    return value;
  } catch (error) {
    throw concealed(error, instance, attribute, value);
  }
}

/** Runs the attribute's converter. */
export function convert(instance: Self, attribute: Attribute, value: unknown): unknown {
  try {
    return attribute.converter ? converting(attribute.converter)(value, instance, attribute) : value;
  } catch (error) {
    throw concealed(error, instance, attribute, value);
  }
}

import { className, type Class } from "@attrs/kernel";
import { instanceOf } from "@attrs/validators";
import { refuse } from "../attributes/refusal";
import type { ReadyValidator } from "../attributes/types";
import { passes, ready } from "./ready";

/** What `instance_of` takes: a class, with `Number` and the like for primitives, or `null` for `NoneType`. */
export type CheckedType = Class<unknown> | BigIntConstructor | SymbolConstructor | null;

function nameOf(type: CheckedType): string {
  return type ? className(type) : "null";
}

/** Throws a `TypeError` unless the value is an instance of the class, or of any in a list. */
export function instance_of(
  type: CheckedType | readonly CheckedType[],
): ReadyValidator<{ type: CheckedType | readonly CheckedType[] }> {
  const types = [type].flat();
  const takesNull = types.includes(null);
  const classes = types.filter((one) => one !== null) as Parameters<typeof instanceOf>;
  const modern = takesNull && !classes.length ? undefined : instanceOf(...classes);
  const demand = modern ? `${modern.message}${takesNull ? " | null" : ""}` : "must be null";
  const print = (): string => `<instance_of validator for type ${types.map(nameOf).join(" | ")}>`;
  return ready({ kind: "instance_of", members: { type }, print }, (instance, attribute, value: unknown) => {
    if ((takesNull && value === null) || (modern && passes(modern, value))) return;
    throw refuse(instance, attribute, value, { raises: "TypeError", demand, args: [attribute, type, value] });
  });
}

/** Throws a `TypeError` unless the value has all these members: listed by name, or those of a class's instances. */
export function provides(
  members: string | readonly string[] | Class,
): ReadyValidator<{ interface: string | readonly string[] | Class }> {
  const names =
    typeof members === "function"
      ? Object.getOwnPropertyNames(members.prototype).filter((name) => name !== "constructor")
      : [members].flat();
  const demand = `must provide ${names.join(", ")}`;
  const print = (): string => `<provides validator for interface ${names.join(", ")}>`;
  return ready(
    { kind: "provides", members: { interface: members }, print },
    (instance, attribute, value: unknown) => {
      if (value !== null && value !== undefined && names.every((name) => name in Object(value))) return;
      const args = [attribute, members, value];
      throw refuse(instance, attribute, value, { raises: "TypeError", demand, args });
    },
  );
}

/** Throws a `NotCallableError` unless the value is a function. */
export function is_callable(): ReadyValidator {
  const print = (): string => "<is_callable validator>";
  return ready({ kind: "is_callable", members: {}, print }, (instance, attribute, value: unknown) => {
    if (typeof value === "function") return;
    const demand = "must be a function";
    throw refuse(instance, attribute, value, { raises: "NotCallableError", demand, args: [value] });
  });
}

import type { Field, Validator } from "../fields/field-types";
import type { Definition } from "../pipeline/definition";
import type { Members } from "../runtime/objects";
import { storeFor, type Store } from "./storage";

/** One validator with its field. A validator of the class has none. */
export interface Check {
  readonly validator: Validator<never>;
  readonly field?: Field;
}

/** Supplies a value for an absent argument, ahead of the field's default. */
export type Fallback = (field: Field, self: Members) => unknown;

type Layout = Pick<Definition, "fields" | "options" | "extraArguments" | "setHooks" | "isError">;

/** What both forms of the constructor's main step work from. */
export interface Plan {
  readonly cls: Layout;
  readonly fields: readonly Field[];
  /** By field index: the argument's name, if it has one. */
  readonly aliases: readonly (string | false)[];
  /** Whether unknown arguments are looked for. */
  readonly searches: boolean;
  readonly fallback: Fallback | undefined;
  /** By field index: how to store it, where plain assignment will not do. */
  readonly stores: readonly (Store | undefined)[];
  /** How many fields, from the first on, take their argument as it is, by plain assignment. */
  readonly leading: number;
  readonly checks: readonly Check[];
}

/** The validators in the order they run: every field's, and then the class's. */
export function checksOf({ fields, options }: Layout): Check[] {
  return [
    ...fields.flatMap((field) => field.validators.map((validator) => ({ validator, field }))),
    ...options.validators.map((validator) => ({ validator })),
  ];
}

/** Call it only when every emitter has run, since any of them may add hooks. */
export function planConstruction(cls: Layout, fallback: Fallback | undefined): Plan {
  // A copy, since engines walk a frozen array slowly.
  const fields = [...cls.fields];
  const stores = fields.map((field) => storeFor(field, cls));
  let leading = 0;
  while (fields[leading]?.init && !fields[leading]!.converter && !stores[leading]) leading++;
  const searches = cls.options.unknownArguments === "refuse";
  const aliases = fields.map((field) => field.init && field.alias);
  return { cls, fields, aliases, searches, fallback, stores, leading, checks: checksOf(cls) };
}

/** What a field gets when it has no argument, before its converter. */
export function defaultOf(field: Field, self: object): unknown {
  const { factory, defaultFrom } = field;
  return factory ? factory() : defaultFrom ? defaultFrom(self, field) : field.default;
}

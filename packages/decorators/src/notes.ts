import { definitionOf, type Field, type Override } from "@attrs/kernel";
import { requireInitCall } from "./source-text";
import { createCollector } from "./collector";

/** What `@field` or `@override` says of a property. */
export interface FieldNote {
  readonly role: "field";
  readonly declaration: Field | Override;
  /** Whether it is an override that leaves the inherited default alone. */
  readonly keepsDefault: boolean;
}

/** What `@validates`, `@converts` or `@defaults` says of a method. */
export interface HookNote {
  readonly role: "validates" | "converts" | "defaults";
  readonly fieldName: string;
}

/** A decorator that was used wrongly. The class decorator reports it, since it can name the class. */
export interface MistakeNote {
  readonly role: "mistake";
  readonly reason: string;
}

export type Note = FieldNote | HookNote | MistakeNote;

export const notes = /* @__PURE__ */ createCollector<Note>("@define", (instance) =>
  requireInitCall(definitionOf(instance)),
);

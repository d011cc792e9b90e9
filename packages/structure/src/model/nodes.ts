import type { AnyType, Class, Field, RuntimeType, Shape, Writer } from "@attrs/kernel";
import type { Settings } from "./options";

/** A value that `JSON.stringify` and `JSON.parse` carry unchanged. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** A JSON Schema, as an object. */
export type JsonSchema = Record<string, unknown>;

/**
 * A type's own wire form, for a codec's `register`. A half that is left out keeps the built-in behaviour, and
 * each hook gets that behaviour as `next`.
 */
export interface CodecHooks<Value = unknown> {
  /** Gets untrusted data. What it throws becomes an issue at the data's path. */
  readonly structure?: (data: unknown, next: (data: unknown) => Value) => Value;
  /** Must return JSON data that `structure` reads back. */
  readonly unstructure?: (value: Value, next: (value: Value) => Json) => unknown;
  /** Describes that data, for `jsonSchema`. Without it, the schema allows anything. */
  readonly jsonSchema?: JsonSchema;
}

/** An object read or written by key. */
export type Members = Record<string, unknown>;

/** Turns data into a value or a value into data. It returns a `Failure` in place of throwing one. */
export type Walk = (input: unknown, depth: number) => unknown;

/** One set of options and hooks, and the nodes that have been resolved under it. */
export interface Context extends Settings {
  readonly hooks: WeakMap<object, CodecHooks>;
  /** Whether to generate code, and whether `describe` should then show it. */
  readonly compiles: "never" | "quietly" | "visibly";
  nodes: WeakMap<object, Node>;
}

/** Which end of the wire a message is about: the `"data"`, or the `"value"` that a program holds. */
export type Side = "data" | "value";

/**
 * What a type's data looks like from outside, which is all that a union goes by. Only trying can tell whether
 * an `"opaque"` type takes some data, and an `"instance"` has no data but itself.
 */
export type Form =
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "date"
  | "list"
  | "object"
  | "instance"
  | "opaque"
  | "anything";

/** Tests the outline of one part of some data. */
export type Resembles = (part: Node, data: unknown) => boolean;

/** What each kind of type says of itself. */
export interface Traits {
  readonly kind: string;
  readonly form: Form;
  /** The nodes directly inside it. */
  readonly parts: Node[];
  /** The part whose data it shares, if it only adds to that part's work. */
  readonly face?: Node;
  /** The class of its values, where that is not built into the language. */
  readonly Class?: Class;
  /** Whether blank text is the data of one of its values, and so must not be taken for none. */
  readonly takesBlank?: boolean;
  /** The keys that it declares, if its data is an object. */
  places?: readonly Slot[];
  /** The alternatives that complete "must be". */
  wanted(side: Side): string[];
  /** Whether data has its outline. This runs none of the user's code, and holds for all valid data. */
  resembles?(data: unknown, resembles: Resembles): boolean;
  /**
   * Writes a condition under which the expression `value` is the same as data and as a value, so that
   * generated code need not call a walk for it. It never holds for `undefined`.
   */
  quickTest?(w: Writer, value: string): string | undefined;
  /** Whether all valid data that is present passes the quick test. */
  isQuickTestFinal?(): boolean;
}

/** A type, resolved for one context. Recursive types make a graph with cycles. */
export interface Node extends Traits {
  /** What its values fit. */
  readonly type: RuntimeType;
  readonly context: Context;
  read: Walk | undefined;
  write: Walk | undefined;
  /** Whether a walk has been asked for before. */
  isInUse: boolean;
}

/** A field's place in the data. */
export interface Slot {
  readonly field: Field;
  readonly node: Node;
  /** The key that is written. */
  readonly key: string;
  /** The keys that are read, in order of preference. */
  keys: readonly string[];
  /** Under `looseKeys`, those of the keys that also match in other spellings, as `loosen` gives them. */
  looseKeys?: readonly string[];
  /** For a flattened field, which has no key: picks its data out of its owner's. */
  take?: (data: Members) => Members | undefined;
  /** Whether data must have it. */
  readonly isRequired: () => boolean;
}

/** The work of resolving one type, and all that it reaches. */
export interface Job {
  readonly context: Context;
  /** Names the place that is being resolved, for errors. */
  where: string;
  /** The node of a part. It may still be empty, since the part may lead back to the whole. */
  resolve(type: RuntimeType): Node;
  /** Classes wait here for their fields, so that a long chain of them needs no deep recursion. */
  readonly fields: (() => void)[];
  /** Then flattened fields find their keys. */
  readonly keys: (() => void)[];
  /** And last, unions work out how to tell their members apart. */
  readonly decisions: (() => void)[];
}

/** A descriptor of one kind. */
export type TypeOf<Kind> = AnyType & Shape & { readonly kind: Kind };

import type { Class, Definition, Field, Literal, StandardSchema } from "@attrs/kernel";
import type { CodecOptions } from "./options";

/** A value that `JSON.stringify` and `JSON.parse` carry unchanged. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** A JSON Schema, as an object. */
export type JsonSchema = Record<string, unknown>;

/** A type's own wire form, for a codec's `register`. A half that is left out keeps the built-in behaviour. */
export interface CodecHooks<Value = unknown> {
  /** Gets untrusted data. What it throws becomes an issue at the data's path. */
  readonly structure?: (data: unknown) => Value;
  /** Must return JSON data that `structure` reads back. */
  readonly unstructure?: (value: Value) => unknown;
  /** Describes that data, for `jsonSchema`. Without it, the schema allows anything. */
  readonly jsonSchema?: JsonSchema;
}

/** An object read or written by key. */
export type Members = Record<string, unknown>;

/** Turns data into a value or a value into data. It returns a `Failure` in place of throwing one. */
export type Walk = (input: unknown, depth: number) => unknown;

/** One set of options and hooks, and the nodes that have been resolved under it. */
export interface Context extends CodecOptions {
  readonly hooks: WeakMap<object, CodecHooks>;
  /** Whether to generate code, and whether `describe` should then show it. */
  readonly compiles: "never" | "quietly" | "visibly";
  nodes: WeakMap<object, Node>;
  readonly untyped: Partial<Record<UntypedNode["kind"], Node>>;
}

interface Base<Kind> {
  readonly kind: Kind;
  readonly context: Context;
  read?: Walk;
  write?: Walk;
}

export type ScalarNode = Base<"string" | "number" | "boolean" | "bigint" | "date">;

export interface ItemsNode extends Base<"array" | "set" | "record"> {
  readonly item: Node;
}

export interface MapNode extends Base<"map"> {
  readonly key: Node;
  readonly item: Node;
}

export interface TupleNode extends Base<"tuple"> {
  readonly items: readonly Node[];
}

/** Literals, enums, optional and nullable types and unions, however nested, as one flat list. */
export interface UnionNode extends Base<"union"> {
  readonly choices: Set<Literal>;
  /** The choices by the data that stands for each: itself, and for a bigint its digits as well. */
  readonly spellings: Map<unknown, Literal>;
  readonly members: Node[];
  /** Which member takes an object. */
  objects?: Decision | undefined;
}

export interface ClassNode extends Base<"class"> {
  readonly Class: Class;
  readonly definition: Definition;
  /** The fields that the data has keys for. */
  readonly slots: Slot[];
  /** Whether the class or an ancestor was attached, so that it may have defaults that no field shows. */
  readonly isAttached: boolean;
  /** The aliases that the constructor of such a class insists on, once it has been asked. */
  demanded?: readonly string[];
}

/** A class that is neither built in nor an attrs class. */
export interface ForeignNode extends Base<"foreign"> {
  readonly Class: Class;
}

export interface SchemaNode extends Base<"schema"> {
  readonly schema: StandardSchema;
}

export interface RegisteredNode extends Base<"registered"> {
  readonly hooks: CodecHooks;
  /** What the type would be without the hooks. */
  readonly base: Node;
}

/** No run-time type. `"unknown"` writes JSON data alone; `"any"` writes each value by its own class. */
export type UntypedNode = Base<"unknown" | "any">;

/** A type, resolved for one context. Recursive types make a graph with cycles. */
export type Node =
  | ScalarNode
  | ItemsNode
  | MapNode
  | TupleNode
  | UnionNode
  | ClassNode
  | ForeignNode
  | SchemaNode
  | RegisteredNode
  | UntypedNode;

/** A field's place in the data. */
export interface Slot {
  readonly field: Field;
  readonly key: string;
  readonly node: Node;
}

/** Picks a union's member for an object: a member itself, or a question to ask of the object. */
export type Decision = Node | ByTag | ByKeys;

export interface ByTag {
  readonly kind: "byTag";
  readonly key: string;
  /** One of the fields that have the key: a hidden one, if any is. */
  readonly field: Field;
  /** All the values that the tag may have. */
  readonly tag: UnionNode;
  readonly branches: ReadonlyMap<Literal, Decision>;
  readonly absent: Decision | undefined;
}

export interface ByKeys {
  readonly kind: "byKeys";
  /** Members, each with the required keys that no other has. */
  readonly marks: readonly (readonly [member: ClassNode, keys: readonly string[]])[];
  readonly otherwise: Decision | undefined;
}

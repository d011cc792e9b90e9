import { definitionOf, LimitError, MAX_DEPTH, type Class, type RuntimeType, type Shape } from "@attrs/kernel";
import type { Context, Job, Node, Traits, TypeOf } from "../model/nodes";
import { builtInName, type BuiltInName } from "./built-ins";
import { classNode } from "./class/node";
import { codecNode } from "./codec/node";
import { firstOfNode } from "./first-of/node";
import { foreignNode } from "./foreign/node";
import { listNode, tupleNode } from "./list/node";
import { mapNode } from "./map/node";
import { objectNode } from "./object/node";
import { recordNode } from "./record/node";
import { refineNode } from "./refine/node";
import { registeredNode } from "./registered/node";
import { bigintNode, booleanNode, dateNode, intNode, numberNode, stringNode } from "./scalar/node";
import { schemaNode } from "./schema/node";
import { taggedNode } from "./tagged/node";
import { unionNode } from "./union/node";
import { UNTYPED, untypedNode } from "./untyped/node";

/** @param node - The node that will have the traits. */
type MakeTraits<Type> = (type: Type, job: Job, node: never) => Traits;

/** What each descriptor from `t` resolves to. A `t.lazy` is just the type that it names. */
const DESCRIPTORS: { readonly [Kind in Exclude<Shape["kind"], "lazy">]: MakeTraits<TypeOf<Kind>> } = {
  int: (_, job) => intNode(job.context),
  array: listNode,
  set: listNode,
  tuple: tupleNode,
  map: mapNode,
  record: recordNode,
  object: objectNode,
  literal: unionNode,
  enum: unionNode,
  optional: unionNode,
  nullable: unionNode,
  union: unionNode,
  tagged: taggedNode,
  firstOf: firstOfNode,
  refine: refineNode,
  codec: codecNode,
  schema: schemaNode,
  of: untypedNode,
};

/** What each of the language's classes resolves to. A bare collection holds untyped values. */
const BUILT_INS: { readonly [Name in BuiltInName]: ((context: Context) => Traits) | Shape } = {
  String: stringNode,
  Number: numberNode,
  Boolean: booleanNode,
  BigInt: bigintNode,
  Date: dateNode,
  Array: { kind: "array", of: [UNTYPED] },
  Set: { kind: "set", of: [UNTYPED] },
  Map: { kind: "map", of: [UNTYPED, UNTYPED] },
  Object: { kind: "record", of: [UNTYPED] },
};

function traitsOf(type: RuntimeType, job: Job, node: Node): Traits & Partial<Pick<Node, "type">> {
  if (typeof type !== "function") {
    return (DESCRIPTORS[type.kind as "of"] as MakeTraits<RuntimeType>)(type, job, node as never);
  }
  if (definitionOf(type)) return classNode(type as Class, job, node as never);
  const name = builtInName(type as Class);
  if (!name) return foreignNode(type as Class);
  const builtIn = BUILT_INS[name];
  return typeof builtIn === "function"
    ? { ...builtIn(job.context), type: globalThis[name] }
    : { ...traitsOf(builtIn as RuntimeType, job, node), type: builtIn as RuntimeType };
}

function emptyNode(type: RuntimeType, context: Context): Node {
  return { type, context, read: undefined, write: undefined, isInUse: false } as Node;
}

function build(type: RuntimeType, job: Job): void {
  const { context } = job;
  const isLazy = typeof type !== "function" && type.kind === "lazy";
  const node = isLazy ? job.resolve(type.resolve()) : emptyNode(type, context);
  const hooks = context.hooks.get(type);
  // The node is made known before its parts are resolved, since they may lead back to it.
  context.nodes.set(
    type,
    hooks ? Object.assign(emptyNode(type, context), registeredNode(hooks, node)) : node,
  );
  if (!isLazy) Object.assign(node, traitsOf(type, job, node));
}

/** Resolves a type and all that it reaches, so that a faulty one fails on first use, whatever the data. */
export function nodeOf(root: RuntimeType, context: Context): Node {
  const known = context.nodes.get(root);
  if (known) return known;
  let depth = 0;
  const job: Job = {
    context,
    where: "The type",
    fields: [],
    keys: [],
    decisions: [],
    resolve(type) {
      if (!context.nodes.has(type)) {
        if (depth++ > MAX_DEPTH) {
          throw new LimitError(`${job.where} has a type that is nested more than ${MAX_DEPTH} levels deep`);
        }
        build(type, job);
        depth--;
      }
      return context.nodes.get(type)!;
    },
  };
  try {
    const node = job.resolve(root);
    for (const tasks of [job.fields, job.keys, job.decisions]) {
      for (const task of tasks) task();
      // A node may outlive the types that it was resolved with, and must not keep them alive through the job.
      tasks.length = 0;
    }
    return node;
  } catch (error) {
    // No half-made node may answer the next call.
    context.nodes = new WeakMap();
    throw error;
  }
}

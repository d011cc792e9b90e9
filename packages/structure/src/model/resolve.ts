import {
  brief,
  className,
  DefinitionError,
  definitionOf,
  formatPath,
  LimitError,
  MAX_DEPTH,
  t,
  type Class,
  type ClassInfo,
  type Field,
  type RuntimeType,
} from "@attrs/kernel";
import { builtInKind } from "./built-ins";
import { addChoice, emptyUnion, literalsOf } from "./choices";
import { decideObjects } from "./decide";
import type { ClassNode, Context, Node, UnionNode } from "./nodes";
import { snakeCase } from "./options";

/** The work of resolving one type, and all that it reaches. */
interface Job {
  readonly context: Context;
  /** Classes wait here for their fields, so that a long chain of them needs no deep recursion. */
  readonly classes: ClassNode[];
  readonly unions: [UnionNode, where: string][];
  where: string;
  depth: number;
}

function hasAttached(info: ClassInfo | undefined): boolean {
  return !!info && (info.form === "attached" || hasAttached(info.parent));
}

function resolveClass(Class: Class, job: Job): Node {
  const { context } = job;
  const definition = definitionOf(Class);
  if (definition) {
    const isAttached = hasAttached(definition);
    const node: ClassNode = { kind: "class", context, Class, definition, slots: [], isAttached };
    job.classes.push(node);
    return node;
  }
  const kind = builtInKind(Class);
  const item: Node = { kind: "unknown", context };
  if (kind === "map") return { kind, context, key: item, item };
  if (kind === "array" || kind === "set" || kind === "record") return { kind, context, item };
  return kind ? { kind, context } : { kind: "foreign", context, Class };
}

function fillUnion(node: UnionNode, type: RuntimeType, job: Job, seen: Set<RuntimeType>): void {
  const isOwn = seen.size === 0;
  if (seen.has(type)) return;
  seen.add(type);
  if (typeof type !== "function" && (isOwn || !job.context.hooks.has(type))) {
    if ("values" in type) return type.values.forEach((value) => addChoice(node, value));
    if (type.kind === "lazy") return fillUnion(node, type.resolve(), job, seen);
    if (type.kind === "union" || type.kind === "optional" || type.kind === "nullable") {
      type.of.forEach((part) => fillUnion(node, part, job, seen));
      if (type.kind !== "union") addChoice(node, type.kind === "optional" ? undefined : null);
      return;
    }
  }
  node.members.push(resolve(type, job));
}

/** @param publish - Makes the node known before its parts are resolved, since they may lead back to it. */
function build(type: RuntimeType, job: Job, publish: <N extends Node>(node: N) => N): Node {
  const { context } = job;
  if (typeof type === "function") return publish(resolveClass(type as Class, job));
  const shell = <Parts>(parts: () => Parts): Node =>
    Object.assign(publish({ kind: type.kind, context } as Node), parts());
  switch (type.kind) {
    case "array":
    case "set":
    case "record":
      return shell(() => ({ item: resolve(type.of[0], job) }));
    case "map":
      return shell(() => ({ key: resolve(type.of[0], job), item: resolve(type.of[1], job) }));
    case "tuple":
      return shell(() => ({ items: type.of.map((item) => resolve(item, job)) }));
    case "schema":
      return shell(() => ({ schema: type.schema }));
    case "of":
      return publish({ kind: "unknown", context });
    case "lazy":
      return publish(resolve(type.resolve(), job));
    default: {
      const node = publish(emptyUnion(context));
      job.unions.push([node, job.where]);
      fillUnion(node, type, job, new Set());
      return node;
    }
  }
}

function resolve(type: RuntimeType, job: Job): Node {
  const { context } = job;
  const known = context.nodes.get(type);
  if (known) return known;
  if (job.depth++ > MAX_DEPTH) {
    throw new LimitError(`${job.where} has a type that is nested more than ${MAX_DEPTH} levels deep`);
  }
  const hooks = context.hooks.get(type);
  build(type, job, (base) => {
    context.nodes.set(type, hooks ? { kind: "registered", context, hooks, base } : base);
    return base;
  });
  job.depth--;
  return context.nodes.get(type)!;
}

function keyOf(field: Field, { context: { rename }, where }: Job): string {
  const { alias } = field;
  const key: unknown = !rename ? alias : rename === "snake_case" ? snakeCase(alias) : rename(alias, field);
  if (typeof key === "string" && key !== "__proto__") return key;
  throw new DefinitionError(`${where} cannot have the key ${brief(key)}: rename must give another string`);
}

function fillClass({ Class, definition, slots }: ClassNode, job: Job): void {
  for (const field of definition.fields) {
    const type = field.type ?? (t.of() as RuntimeType);
    // A field that is no argument stays out of the data, unless it is a constant that tags the class.
    const isTag =
      typeof type === "object" && type.kind === "literal" && type.values.includes(field.default as never);
    if (!field.init && !isTag) continue;
    job.where = formatPath([field.name], className(Class));
    const node = resolve(type, job);
    if (!field.init && literalsOf(node)?.length !== 1) continue;
    const key = keyOf(field, job);
    const rival = slots.find((slot) => slot.key === key);
    if (rival)
      throw new DefinitionError(`${job.where} and ${rival.field.name} both have the key ${brief(key)}`);
    slots.push({ field, key, node });
  }
}

/** Resolves a type and all that it reaches, so that a faulty one fails on first use, whatever the data. */
export function nodeOf(type: RuntimeType, context: Context): Node {
  const known = context.nodes.get(type);
  if (known) return known;
  const job: Job = { context, classes: [], unions: [], where: "The type", depth: 0 };
  try {
    const node = resolve(type, job);
    for (const waiting of job.classes) fillClass(waiting, job);
    for (const [union, where] of job.unions) union.objects = decideObjects(union, where);
    return node;
  } catch (error) {
    // No half-made node may answer the next call.
    context.nodes = new WeakMap();
    throw error;
  }
}

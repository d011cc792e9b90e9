import { className, has, requireDefinition } from "@attrs/kernel";
import { contentsOf, wantsContents } from "../forms/form-data";
import { isForm } from "../forms/inputs";
import { jsonSchemaOf } from "../json-schema/json-schema";
import { splitOptions, type View } from "../json-schema/options";
import { isClass, type ClassNode } from "../kinds/class/node";
import { nodeOf } from "../kinds/nodes";
import { precompileNode } from "../kinds/precompile";
import { readerOf } from "../kinds/readers";
import { BY_CLASS } from "../kinds/untyped/node";
import { writerOf } from "../kinds/writers";
import { Failure, outOfStack } from "../model/failure";
import { startDepth } from "../model/hooks";
import type { Context, Json, JsonSchema, Members, Node, Walk } from "../model/nodes";
import { problemsOf, toError, toValidationError } from "../model/report";
import { patchInstance } from "../patch/patch";
import type { StructureResult, TypeSchema } from "./codec-types";
import { checkType, type Scope } from "./scope";

/** What the paths in a message start from: a class's name, or else a word for the whole. */
function subjectOf(type: unknown, otherwise: string): string {
  return typeof type === "function" && has(type) ? className(type) : otherwise;
}

function run(walk: Walk, input: unknown): unknown {
  try {
    return walk(input, startDepth);
  } catch (error) {
    const failure = outOfStack(error);
    if (failure) return failure;
    throw error;
  }
}

/** @param walkOf - How data is read for the type's node. */
function read(
  scope: Scope,
  data: unknown,
  type: unknown,
  options: unknown,
  caller: string,
  walkOf = readerOf,
): unknown {
  const node = scope.nodeFor(type, options, caller);
  const formNode = isForm(data) && scope.nodeFor(type, { ...(options as object), coerce: "form" }, caller);
  if (!formNode || !wantsContents(formNode, data)) return run(walkOf(node), data);
  const contents = run(() => contentsOf(data, formNode), data);
  return contents instanceof Failure ? contents : run(walkOf(formNode), contents);
}

/** A class refuses a form without running anything, so valid data is spared the question whether it is one. */
function readQuickly(scope: Scope, data: unknown, type: unknown, options: unknown, caller: string): unknown {
  const node = scope.nodeFor(type, options, caller);
  if (!node.read || (node.kind !== "class" && isForm(data))) return read(scope, data, type, options, caller);
  const value = run(node.read, data);
  return value instanceof Failure && isForm(data) ? read(scope, data, type, options, caller) : value;
}

export function structureIn(scope: Scope, data: unknown, type: unknown, options: unknown): unknown {
  const value = readQuickly(scope, data, type, options, "structure");
  if (value instanceof Failure) throw toError(value, subjectOf(type, "data"), scope.formatterFor(options));
  return value;
}

export function safeStructureIn(
  scope: Scope,
  data: unknown,
  type: unknown,
  options: unknown,
): StructureResult<unknown> {
  const value = readQuickly(scope, data, type, options, "safeStructure");
  if (!(value instanceof Failure)) return { value };
  const subject = subjectOf(type, "data");
  const problems = problemsOf(value);
  // A limit is one issue about the whole.
  const found =
    value.kind === "limit" ? [{ ...problems[0]!, path: [], cause: toError(value, subject) }] : problems;
  return { issues: toValidationError(found, subject, scope.formatterFor(options)).issues };
}

/** The node for a value that is given with no type. That of an instance's class is the short way, once it is known. */
function ownNode(value: unknown, context: Context): Node {
  const known = context.nodes.get((value as object | undefined)?.constructor as object);
  return known?.kind === "class" && value instanceof known.Class! ? known : nodeOf(BY_CLASS, context);
}

export function unstructureIn(scope: Scope, value: unknown, type: unknown, options: unknown): Json {
  const node =
    type === undefined
      ? ownNode(value, scope.contextFor(options, "unstructure"))
      : scope.nodeFor(type, options, "unstructure");
  const data = run(node.write ?? writerOf(node), value);
  if (data instanceof Failure)
    throw toError(
      data,
      subjectOf(type ?? (value as object | undefined)?.constructor, "value"),
      scope.formatterFor(options),
    );
  return data as Json;
}

export function patchIn(scope: Scope, instance: unknown, data: unknown, options: unknown): unknown {
  requireDefinition(instance, "patch", "instance");
  const { constructor } = instance as Members;
  // A registered hook reads whole data, so it has no say in a patch.
  const patcher =
    (node: Node): Walk =>
    (changes, depth) =>
      patchInstance((isClass(node) ? node : node.parts[0]) as ClassNode, instance as Members, changes, depth);
  const value = read(scope, data, constructor, options, "patch", patcher);
  if (value instanceof Failure) throw toError(value, className(constructor), scope.formatterFor(options));
  return value;
}

export function precompileIn(scope: Scope, type: unknown, options: unknown): void {
  precompileNode(scope.nodeFor(type, options, "precompile"));
}

export function jsonSchemaIn(scope: Scope, type: unknown, given: unknown): JsonSchema {
  const [view, options] = splitOptions(given, "jsonSchema");
  return jsonSchemaOf(scope.nodeFor(type, options, "jsonSchema"), view, "components/schemas");
}

export function schemaIn(scope: Scope, type: unknown, given: unknown): TypeSchema<unknown> {
  // The type is not resolved yet, since a schema is often made while modules are still loading.
  checkType(type, "schema");
  scope.contextFor(given, "schema");
  const options = given && { ...given };
  const converter =
    (io: View["io"]) =>
    ({ target }: { target: string }): JsonSchema => {
      const [view] = splitOptions({ target: target ?? null, io }, "schema");
      return jsonSchemaOf(scope.nodeFor(type, options, "jsonSchema"), view, "definitions");
    };
  return {
    "~standard": {
      version: 1,
      vendor: "attrs",
      validate(data) {
        const result = safeStructureIn(scope, data, type, options);
        return result.issues ? { issues: result.issues.map(({ cause, ...issue }) => issue) } : result;
      },
      jsonSchema: { input: converter("input"), output: converter("output") },
    },
  };
}

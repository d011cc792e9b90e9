import { brief, className, DefinitionError, has } from "@attrs/kernel";
import { describe } from "../json-schema/describe";
import { writeDocument, type Draft } from "../json-schema/document";
import { nodeOf } from "../kinds/nodes";
import { readerOf } from "../kinds/readers";
import { BY_CLASS } from "../kinds/untyped/node";
import { writerOf } from "../kinds/writers";
import { Failure, outOfStack } from "../model/failure";
import { startDepth } from "../model/hooks";
import type { Json, JsonSchema, Walk } from "../model/nodes";
import { problemsOf, toError, toValidationError } from "../model/report";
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

function read(scope: Scope, data: unknown, type: unknown, options: unknown, caller: string): unknown {
  const node = scope.nodeFor(type, options, caller);
  return run(node.read ?? readerOf(node), data);
}

export function structureIn(scope: Scope, data: unknown, type: unknown, options: unknown): unknown {
  const value = read(scope, data, type, options, "structure");
  if (value instanceof Failure) throw toError(value, subjectOf(type, "data"), scope.formatterFor(options));
  return value;
}

export function safeStructureIn(
  scope: Scope,
  data: unknown,
  type: unknown,
  options: unknown,
): StructureResult<unknown> {
  const value = read(scope, data, type, options, "safeStructure");
  if (!(value instanceof Failure)) return { value };
  const subject = subjectOf(type, "data");
  const problems = problemsOf(value);
  // A limit is one issue about the whole.
  const found =
    value.kind === "limit" ? [{ ...problems[0]!, path: [], cause: toError(value, subject) }] : problems;
  return { issues: toValidationError(found, subject, scope.formatterFor(options)).issues };
}

export function unstructureIn(scope: Scope, value: unknown, type: unknown, options: unknown): Json {
  const node =
    type === undefined
      ? nodeOf(BY_CLASS, scope.contextFor(options, "unstructure"))
      : scope.nodeFor(type, options, "unstructure");
  const data = run(writerOf(node), value);
  if (data instanceof Failure)
    throw toError(
      data,
      subjectOf(type ?? (value as object | undefined)?.constructor, "value"),
      scope.formatterFor(options),
    );
  return data as Json;
}

export function jsonSchemaIn(
  scope: Scope,
  type: unknown,
  options: unknown,
  draft: Draft = "draft-2020-12",
): JsonSchema {
  const node = scope.nodeFor(type, options, "jsonSchema");
  return writeDocument(node, draft, (document) => describe(node, [], document));
}

export function schemaIn(scope: Scope, type: unknown, given: unknown): TypeSchema<unknown> {
  // The type is not resolved yet, since a schema is often made while modules are still loading.
  checkType(type, "schema");
  scope.contextFor(given, "schema");
  const options = given && { ...given };
  const convert = ({ target }: { target: string }): JsonSchema => {
    if (target === "draft-2020-12" || target === "draft-07")
      return jsonSchemaIn(scope, type, options, target);
    throw new DefinitionError(
      `schema() writes JSON Schema for "draft-2020-12" or "draft-07" (got ${brief(target)})`,
    );
  };
  return {
    "~standard": {
      version: 1,
      vendor: "attrs",
      validate(data) {
        const result = safeStructureIn(scope, data, type, options);
        return result.issues ? { issues: result.issues.map(({ cause, ...issue }) => issue) } : result;
      },
      jsonSchema: { input: convert, output: convert },
    },
  };
}

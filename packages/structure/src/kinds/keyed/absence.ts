import type { Field } from "@attrs/kernel";
import { Failure } from "../../model/failure";
import type { Node } from "../../model/nodes";
import { faceOf } from "../../model/outline";
import { soleSchemaOf } from "../schema/node";
import { runSchema } from "../schema/run";

// What it means that a field's key is absent.

/** Whether a field is an argument that has no default of its own. */
export function lacksDefault(field: Field): boolean {
  return field.init && !field.hasDefault && !field.optional;
}

/** The data that a form means by leaving a key out: a box that is not ticked, or a list with nothing chosen. */
export function unsentData(node: Node): false | [] | undefined {
  const { kind } = faceOf(node);
  if (node.context.coerce !== "form") return undefined;
  return kind === "boolean" ? false : kind === "array" || kind === "set" ? [] : undefined;
}

/** Whether a type has a value for absent data, as a schema with a default has. */
export function takesAbsence(node: Node): boolean {
  const sole = soleSchemaOf(node);
  return sole ? !(runSchema(sole.schema, undefined) instanceof Failure) : unsentData(node) !== undefined;
}

/** Whether a type's schema reads an absent key as `undefined`. */
export function keepsAbsence(node: Node): boolean {
  const sole = soleSchemaOf(node);
  return !!sole && runSchema(sole.schema, undefined) === undefined;
}

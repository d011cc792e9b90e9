import type { Literal } from "@attrs/kernel";
import { literalsOf } from "../model/choices";
import { Failure } from "../model/failure";
import type { ByTag, Decision, JsonSchema, Node, UnionNode } from "../model/nodes";
import { isRequired } from "../model/required";
import { writeScalar } from "../write/scalars";
import { nothing, passes, type Validators } from "./rules";

type Describe = (member: Node) => JsonSchema;

export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap<JsonSchema>((each) =>
    Object.keys(each).join() === "anyOf" ? (each.anyOf as JsonSchema[]) : each,
  );
  return flat.length > 1 ? { anyOf: flat } : (flat[0] ?? nothing());
}

function literals(values: readonly Literal[]): JsonSchema[] {
  const data = [...new Set(values.map(writeScalar))].filter(
    (each) => each !== undefined && !(each instanceof Failure),
  );
  const present = data.filter((each) => each !== null);
  const types = new Set(present.map((each) => typeof each));
  const type = types.size === 1 ? { type: [...types][0] } : {};
  return [
    ...(present.length
      ? [{ ...type, ...(present.length > 1 ? { enum: present } : { const: present[0] }) }]
      : []),
    ...(data.includes(null) ? [{ type: "null" }] : []),
  ];
}

function without(keys: readonly string[], schema: JsonSchema): JsonSchema {
  if (!keys.length) return schema;
  return { type: "object", properties: Object.fromEntries(keys.map((key) => [key, false])), allOf: [schema] };
}

function describeTag({ key, branches, absent }: ByTag, describe: Describe): JsonSchema {
  const schemas = [];
  let isAbsenceCovered = !absent;
  for (const branch of new Set(branches.values())) {
    const values = [...branches.keys()].filter((value) => branches.get(value) === branch);
    const schema = describeDecision(branch, describe);
    const slot = branch.kind === "class" ? branch.slots.find((each) => each.key === key) : undefined;
    // Usually the class's own schema says it all.
    const isImplied =
      branch.kind === "class" &&
      literalsOf(slot!.node)!.length === values.length &&
      (branch === absent || isRequired(branch, slot!.field));
    if (isImplied && branch === absent) isAbsenceCovered = true;
    const properties = { [key]: anyOf(literals(values)) };
    schemas.push(isImplied ? schema : { type: "object", properties, required: [key], allOf: [schema] });
  }
  return anyOf(
    isAbsenceCovered ? schemas : [...schemas, without([key], describeDecision(absent!, describe))],
  );
}

/** Says which objects go to which member, since one that fits a member may yet be sent to another. */
function describeDecision(decision: Decision, describe: Describe): JsonSchema {
  if (decision.kind === "byTag") return describeTag(decision, describe);
  if (decision.kind !== "byKeys") return describe(decision);
  const { marks, otherwise } = decision;
  const marksBut = (own?: Node): string[] => marks.flatMap(([member, keys]) => (member === own ? [] : keys));
  const schemas = marks.map(([member]) => without(marksBut(member), describe(member)));
  return anyOf(
    otherwise ? [...schemas, without(marksBut(), describeDecision(otherwise, describe))] : schemas,
  );
}

export function describeUnion(node: UnionNode, validators: Validators, describe: Describe): JsonSchema {
  const { members, objects, choices } = node;
  return anyOf([
    ...members.filter(({ kind }) => kind !== "class" && kind !== "record").map(describe),
    ...(objects && objects.kind !== "map" ? [describeDecision(objects, describe)] : []),
    ...literals([...choices].filter((choice) => passes(validators, choice))),
  ]);
}

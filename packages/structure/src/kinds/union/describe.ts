import type { Literal } from "@attrs/kernel";
import { anyOf, guarded } from "../../json-schema/combine";
import type { Document } from "../../json-schema/document";
import { passes, type Validators } from "../../json-schema/rules";
import { Failure } from "../../model/failure";
import type { JsonSchema, Node } from "../../model/nodes";
import { formOf } from "../../model/outline";
import { describePairs } from "../map/describe";
import { writeScalar } from "../scalar/write";
import { literalsOf } from "./choices";
import { slotAt, type ByTag, type Decision, type UnionNode } from "./decision";

type Describe = (member: Node) => JsonSchema;

export function literals(values: readonly Literal[]): JsonSchema[] {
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
  return guarded({ properties: Object.fromEntries(keys.map((key) => [key, false])) }, schema);
}

function describeTag({ slot: { key }, branches, absent, otherwise }: ByTag, describe: Describe): JsonSchema {
  const schemas = [];
  let isAbsenceCovered = !absent;
  for (const branch of new Set(branches.values())) {
    const values = [...branches.keys()].filter((value) => branches.get(value) === branch);
    const schema = describeDecision(branch, describe);
    const slot = "asks" in branch ? undefined : slotAt(branch, key);
    // Usually the class's own schema says it all.
    const isImplied =
      !!slot && literalsOf(slot.node)!.length === values.length && (branch === absent || slot.isRequired());
    if (isImplied && branch === absent) isAbsenceCovered = true;
    const properties = { [key]: anyOf(literals(values)) };
    schemas.push(isImplied ? schema : guarded({ properties, required: [key] }, schema));
  }
  if (otherwise) {
    const properties = { [key]: { not: anyOf(literals([...branches.keys()])) } };
    schemas.push(guarded({ properties, required: [key] }, describeDecision(otherwise, describe)));
  }
  return anyOf(
    isAbsenceCovered ? schemas : [...schemas, without([key], describeDecision(absent!, describe))],
  );
}

/** Says which objects go to which member, since one that fits a member may yet be sent to another. */
function describeDecision(decision: Decision, describe: Describe): JsonSchema {
  if (!("asks" in decision)) return describe(decision);
  if (decision.asks === "tag") return describeTag(decision, describe);
  if (decision.asks === "type") return anyOf(decision.members.map(describe));
  const { marks, otherwise } = decision;
  const marksBut = (own?: Decision): string[] =>
    marks.flatMap(([member, slots]) => (member === own ? [] : slots.map(({ key }) => key)));
  const schemas = marks.map(([member]) => without(marksBut(member), describeDecision(member, describe)));
  return anyOf(
    otherwise ? [...schemas, without(marksBut(), describeDecision(otherwise, describe))] : schemas,
  );
}

export function describeUnion(node: UnionNode, validators: Validators, document: Document): JsonSchema {
  const { parts, objects, choices } = node;
  const describe: Describe = (member) =>
    member.kind === "map" && member !== objects
      ? describePairs(member, validators, document)
      : document.describe(member, validators);
  return anyOf([
    ...parts.filter((member) => formOf(member) !== "object").map(describe),
    ...(objects && ("asks" in objects || formOf(objects) === "object")
      ? [describeDecision(objects, describe)]
      : []),
    ...literals([...choices].filter((choice) => passes(validators, choice))),
  ]);
}

import { toBigInt, toBool, toNumber } from "@attrs/converters";
import { NOTHING, type Literal } from "@attrs/kernel";
import { isBlank } from "../../model/data";
import type { Node } from "../../model/nodes";
import { faceOf } from "../../model/outline";
import type { UnionNode } from "./decision";

export function isUnion(node: Node): node is UnionNode {
  return node.kind === "union";
}

/** The values of a type whose data is nothing but literals. */
export function literalsOf(node: Node): Literal[] | undefined {
  const face = faceOf(node);
  if (!isUnion(face) || face.parts.length) return undefined;
  return [...face.choices].filter((choice) => choice !== undefined);
}

/** The choices that text, as people type it, may stand for. */
export function choicesFor({ choices }: UnionNode, text: string): Literal[] {
  if (isBlank(text)) return [null, undefined].filter((choice) => choices.has(choice)).slice(0, 1);
  const trimmed = text.trim();
  if (choices.has(trimmed)) return [trimmed];
  const kinds = new Set([...choices].map((choice) => typeof choice));
  const converters = { number: toNumber, boolean: toBool, bigint: toBigInt };
  const converted = (["number", "boolean", "bigint"] as const).flatMap((kind) => {
    try {
      const value = kinds.has(kind) ? converters[kind](text) : undefined;
      return value !== undefined && choices.has(value) ? [value] : [];
    } catch {
      return [];
    }
  });
  const lower = trimmed.toLowerCase();
  const inOtherCase = [...choices].filter((each) => typeof each === "string" && each.toLowerCase() === lower);
  return [...converted, ...inOtherCase];
}

/** The one choice that data stands for, or `NOTHING`. */
export function choiceFor(tag: UnionNode, data: unknown): Literal | typeof NOTHING {
  if (tag.spellings.has(data)) return tag.spellings.get(data);
  const choices = tag.context.coerce && typeof data === "string" ? choicesFor(tag, data) : [];
  return choices.length === 1 ? choices[0] : NOTHING;
}

/** Whether blank text is the data of one of a type's values. */
export function keepsBlank(node: Node): boolean {
  const face = faceOf(node);
  if (isUnion(face) && face.choices.has("")) return true;
  return isUnion(face) || face.kind === "firstOf" ? face.parts.some(keepsBlank) : !!face.takesBlank;
}

import { toBigInt, toBool, toNumber } from "@attrs/converters";
import { NOTHING, type Literal } from "@attrs/kernel";
import { isBlank } from "./data";
import type { Context, Node, UnionNode } from "./nodes";

export function emptyUnion(context: Context): UnionNode {
  return { kind: "union", context, choices: new Set(), spellings: new Map(), members: [] };
}

export function addChoice({ choices, spellings }: UnionNode, choice: Literal): void {
  choices.add(choice);
  spellings.set(choice, choice);
  if (typeof choice === "bigint" && !spellings.has(String(choice))) spellings.set(String(choice), choice);
}

/** The values of a type that has nothing but literals. */
export function literalsOf(node: Node): Literal[] | undefined {
  if (node.kind !== "union" || node.members.length) return undefined;
  return [...node.choices].filter((choice) => choice !== undefined);
}

/** The choices that text, as people type it, may stand for. */
export function choicesFor({ choices }: UnionNode, text: string): Literal[] {
  if (isBlank(text)) return [null, undefined].filter((choice) => choices.has(choice)).slice(0, 1);
  if (choices.has(text.trim())) return [text.trim()];
  const kinds = new Set([...choices].map((choice) => typeof choice));
  const converters = { number: toNumber, boolean: toBool, bigint: toBigInt };
  return (["number", "boolean", "bigint"] as const).flatMap((kind) => {
    try {
      const value = kinds.has(kind) ? converters[kind](text) : undefined;
      return value !== undefined && choices.has(value) ? [value] : [];
    } catch {
      return [];
    }
  });
}

/** The one choice that data stands for, or `NOTHING`. */
export function choiceFor(tag: UnionNode, data: unknown): Literal | typeof NOTHING {
  if (tag.spellings.has(data)) return tag.spellings.get(data);
  const choices = tag.context.coerce && typeof data === "string" ? choicesFor(tag, data) : [];
  return choices.length === 1 ? choices[0] : NOTHING;
}

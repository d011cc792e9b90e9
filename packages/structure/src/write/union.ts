import { brief } from "@attrs/kernel";
import { memberFor } from "../model/check";
import { mismatch, nameOf } from "../model/expectation";
import { Failure, refuse } from "../model/failure";
import type { ClassNode, Decision, Members, Node, UnionNode, Walk } from "../model/nodes";
import { pick } from "../model/pick";
import { isOpaque } from "../model/resembles";
import type { WalkOf } from "../model/walks";
import { readerOf } from "../read/reader";
import { writeScalar } from "./scalars";

function tagKeys(decision: Decision | undefined): string[] {
  if (decision?.kind === "byKeys") return tagKeys(decision.otherwise);
  if (decision?.kind !== "byTag") return [];
  return [decision.key, ...[...decision.branches.values(), decision.absent].flatMap(tagKeys)];
}

/** What a reader would take the data for, if not for this member. */
function misreading(node: UnionNode, member: Node, data: unknown, depth: number): string | undefined {
  if (node.spellings.has(data)) return brief(node.spellings.get(data));
  if (node.members.length === 1) return undefined;
  const picked = pick(node, data);
  if (!isOpaque(member)) {
    const isPlainList = (each: Node): boolean => each.kind === "array" || each.kind === "tuple";
    if (!picked || picked instanceof Failure) return "more than one member of its union";
    const isSame =
      picked === member || (isPlainList(picked) && isPlainList(member) && !(data as unknown[]).length);
    return isSame ? undefined : nameOf(picked);
  }
  const hooked = node.members.filter((other) => isOpaque(other) && other.kind !== "unknown");
  const rivals = picked && !(picked instanceof Failure) ? [picked, ...hooked] : hooked;
  const rival = rivals.find(
    (other) => other !== member && !(readerOf(other)(data, depth) instanceof Failure),
  );
  return rival && nameOf(rival);
}

export function unionWriter(node: UnionNode, writerOf: WalkOf): Walk {
  const { choices, spellings, members, context } = node;
  const writers = new Map(members.map((member) => [member, writerOf(member)]));
  const tags = new Set(context.omitDefaults ? tagKeys(node.objects) : []);
  const refuseAs = (other: string, value: unknown): Failure =>
    refuse(`would be read back as ${other}`, value);
  /** A tag is written even where it holds its default, since the union is told apart by it. */
  const keepTags = ({ slots }: ClassNode, value: Members, data: Members): void => {
    for (const { field, key } of slots) {
      const tag = tags.has(key) && !Object.hasOwn(data, key) ? writeScalar(value[field.name]) : undefined;
      if (tag !== undefined && !(tag instanceof Failure)) data[key] = tag;
    }
  };
  return (value, depth) => {
    if (choices.has(value as never)) {
      const data = writeScalar(value);
      return typeof value === "bigint" && spellings.get(data) !== value ? refuseAs(brief(data), value) : data;
    }
    const member = memberFor(node, value);
    if (!member) return mismatch(node, value, "value");
    const data = writers.get(member)!(value, depth);
    if (data instanceof Failure) return data;
    if (tags.size && member.kind === "class") keepTags(member, value as Members, data as Members);
    const other = misreading(node, member, data, depth);
    return other === undefined ? data : refuseAs(other, value);
  };
}

import { brief } from "@attrs/kernel";
import { mismatch, nameOf } from "../../model/expectation";
import { Failure, refuse } from "../../model/failure";
import type { Members, Node, Walk } from "../../model/nodes";
import { walksOf } from "../../model/source";
import type { Builder } from "../../model/walks";
import { readerOf } from "../readers";
import { writeScalar } from "../scalar/write";
import { isByTag, placesOf, soleMemberOf, triedIn, type Decision, type UnionNode } from "./decision";
import { memberFor } from "./member";
import { hasKnownTag, isPlainList, pick } from "./pick";
import { writeSole, writeTagSwitch } from "./source";
import { alwaysLeadsTo } from "./sure";

export function readBackAs(other: string, value: unknown): Failure {
  return refuse("unwritable", `would be read back as ${other}`, value);
}

function tagKeys(decision: Decision | undefined): string[] {
  if (!decision || !("asks" in decision)) return [];
  if (decision.asks === "type") return [...decision.keys];
  if (decision.asks === "keys") return tagKeys(decision.otherwise);
  const { slot, branches, absent, otherwise } = decision;
  return [slot.key, ...[...branches.values(), absent, otherwise].flatMap(tagKeys)];
}

/** What a reader would take the data for, if not for this member. */
function misreading(node: UnionNode, member: Node, data: unknown, depth: number): string | undefined {
  if (node.spellings.has(data)) return brief(node.spellings.get(data));
  if (node.parts.length === 1) return undefined;
  const found = pick(node, data);
  const picked = found instanceof Failure ? undefined : found;
  if (node.picked.includes(member)) {
    if (!picked) return "more than one member of its union";
    const isSame =
      picked === member || (isPlainList(picked) && isPlainList(member) && !(data as unknown[]).length);
    return isSame ? undefined : nameOf(picked);
  }
  if (hasKnownTag(node, data)) return picked ? nameOf(picked) : "another member of its union";
  const rival = [picked ?? [], triedIn(node)].flat().find((other) => {
    if (other === member) return false;
    const reading = readerOf(other)(data, depth);
    // Two refinements that both take a string agree on what it is.
    return !(reading instanceof Failure) && !(member.kind === "refine" && reading === data);
  });
  return rival && nameOf(rival);
}

/** Finds the member by the value, and makes sure that a reader would find the same one by the data. */
function choosingWriter(node: UnionNode, { walkOf }: Builder): Walk {
  const { choices, spellings, parts } = node;
  const vagueness = ({ kind }: Node): number => ["schema", "unknown"].indexOf(kind);
  const members = parts.toSorted((a, b) => vagueness(a) - vagueness(b));
  const writers = new Map(members.map((member) => [member, walkOf(member)]));
  const tags = new Set(tagKeys(node.objects));
  /** A tag is written even where it holds its default, since the union is told apart by it. */
  const keepTags = (member: Node, value: Members, data: Members, depth: number): void => {
    for (const { field, key, node: type } of member.kind === "class" ? placesOf(member) : []) {
      const isOmitted = tags.has(key) && field.hasDefault && !Object.hasOwn(data, key);
      const tag =
        isOmitted && value[field.name] !== undefined ? walkOf(type)(value[field.name], depth) : undefined;
      if (tag !== undefined && !(tag instanceof Failure)) data[key] = tag;
    }
  };
  return (value, depth) => {
    if (choices.has(value as never)) {
      const data = writeScalar(value);
      return typeof value === "bigint" && spellings.get(data) !== value
        ? readBackAs(brief(data), value)
        : data;
    }
    const member = memberFor(members, value);
    if (!member) return mismatch(node, value, "value");
    const data = writers.get(member)!(value, depth);
    if (data instanceof Failure) return data;
    if (tags.size) keepTags(member, value as Members, data as Members, depth + 1);
    const other = misreading(node, member, data, depth);
    return other === undefined ? data : readBackAs(other, value);
  };
}

/** An optional or nullable type, whose one member never writes `null`. */
function soleWriter(node: UnionNode, member: Node, builder: Builder): Walk {
  const write = builder.walkOf(member);
  const reword = (failure: Failure, value: unknown): Failure =>
    failure.kind === "mismatch" ? mismatch(node, value, "value") : failure;
  const closure: Walk = (value, depth) => {
    if ((value === null || value === undefined) && node.choices.has(value)) return value;
    const data = write(value, depth);
    return data instanceof Failure ? reword(data, value) : data;
  };
  return builder.compile(node, (w) => writeSole(w, member, closure, reword, builder)) ?? closure;
}

/** Sends an object straight to a member by what it holds at `key`, and leaves all else to `otherwise`. */
export function switchWriter(
  node: Node,
  key: string,
  members: Map<unknown, Node | Walk>,
  otherwise: Walk,
  builder: Builder,
): Walk {
  if (!members.size) return otherwise;
  const writers = walksOf(members, builder);
  const closure: Walk = (value, depth) =>
    ((typeof value === "object" && value && writers.get((value as Members)[key])) || otherwise)(value, depth);
  return builder.compile(node, (w) => writeTagSwitch(w, node, key, members, otherwise, builder)) ?? closure;
}

export function unionWriter(node: UnionNode, builder: Builder): Walk {
  const { parts, picked, objects } = node;
  const sole = soleMemberOf(node);
  if (sole && picked.includes(sole)) return soleWriter(node, sole, builder);
  const choose = choosingWriter(node, builder);
  // The data of these members needs no second look, so an instance goes by its class and an object by its tag.
  const sure = parts.filter((member) => alwaysLeadsTo(objects, member));
  const classes = sure.filter(({ kind }) => kind === "class");
  if (classes.length || !isByTag(objects)) {
    return switchWriter(
      node,
      "constructor",
      new Map(classes.map((each) => [each.Class, each])),
      choose,
      builder,
    );
  }
  // Beside any other kind of member, a value with a known tag might yet be that member's.
  if (parts.some((member) => member.kind !== "object" && !member.quickTest)) return choose;
  const tagged = [...objects.branches].filter((entry): entry is [never, Node] =>
    sure.includes(entry[1] as Node),
  );
  return switchWriter(node, objects.slot.field.name, new Map(tagged), choose, builder);
}

import { brief, type Literal, type RuntimeType, type Writer } from "@attrs/kernel";
import type { Job, Node, Side } from "../../model/nodes";
import { formOf, isScalar } from "../../model/outline";
import { decideObjects } from "./decide";
import type { UnionNode, UnionTraits } from "./decision";

/** Opens nested unions and forward references, except those that have hooks of their own. */
function collect(type: RuntimeType, union: UnionTraits, job: Job, seen: Set<RuntimeType>): void {
  const { choices, spellings, parts } = union;
  const add = (choice: Literal): void => {
    choices.add(choice);
    spellings.set(choice, choice);
    if (typeof choice === "bigint" && !spellings.has(String(choice))) spellings.set(String(choice), choice);
  };
  const isOwn = seen.size === 0;
  if (seen.has(type)) return;
  seen.add(type);
  if (typeof type !== "function" && (isOwn || !job.context.hooks.has(type))) {
    if ("values" in type) return type.values.forEach(add);
    if (type.kind === "lazy") return collect(type.resolve(), union, job, seen);
    if (type.kind === "union" || type.kind === "optional" || type.kind === "nullable") {
      type.of.forEach((part) => collect(part, union, job, seen));
      if (type.kind !== "union") add(type.kind === "optional" ? undefined : null);
      return;
    }
  }
  parts.push(job.resolve(type));
}

/** Two refined strings have one form, so neither can be picked by it. */
function isPicked(member: Node, _: number, members: readonly Node[]): boolean {
  const form = formOf(member);
  if (form === "opaque" || form === "anything") return false;
  return !isScalar(form) || !members.some((other) => other !== member && formOf(other) === form);
}

function wanted({ parts, choices }: UnionTraits, side: Side): string[] {
  const shown = [...choices].filter(
    (choice) => choice !== undefined || (choices.size === 1 && !parts.length),
  );
  return [
    ...parts.flatMap((member) => member.wanted(side)),
    ...shown.map((choice) => brief(side === "data" && typeof choice === "bigint" ? String(choice) : choice)),
  ];
}

/** Whether a member's quick test holds for the union too. Beside a date or a bigint, a string may be either. */
function isPlain({ parts, picked, choices, spellings }: UnionTraits): boolean {
  const isSure = (member: Node): boolean =>
    picked.includes(member)
      ? formOf(member) !== "date" && formOf(member) !== "bigint"
      : member.kind === "schema" || member.kind === "unknown" || member.kind === "foreign";
  return spellings.size === choices.size && parts.every(isSure);
}

function writeQuickTest(w: Writer, union: UnionTraits, value: string): string | undefined {
  const choices = [...union.choices].filter(
    (choice) => choice === null || ["string", "boolean"].includes(typeof choice) || Number.isFinite(choice),
  );
  const tests =
    choices.length > 8
      ? [`${w.bind(new Set(choices))}.has(${value})`]
      : choices.map((choice) => `${value} === ${w.bind(choice)}`);
  if (isPlain(union)) tests.unshift(...union.parts.flatMap((member) => member.quickTest?.(w, value) ?? []));
  return tests.length ? `(${tests.join(" || ")})` : undefined;
}

export function unionNode(type: RuntimeType, job: Job, node: UnionNode): UnionTraits {
  const { where, context } = job;
  const union: UnionTraits = {
    kind: "union",
    // This is how it looks to another union, from inside a refinement.
    form: "opaque",
    parts: [],
    picked: [],
    choices: new Set(),
    spellings: new Map(),
    wanted: (side) => wanted(union, side),
    resembles: (data, resembles) =>
      union.spellings.has(data) || union.parts.some((member) => resembles(member, data)),
    quickTest: (w, value) => writeQuickTest(w, union, value),
    isQuickTestFinal: () =>
      !context.coerce &&
      isPlain(union) &&
      union.parts.every((member) => member.isQuickTestFinal?.()) &&
      [...union.choices].every((choice) => typeof choice !== "bigint"),
  };
  collect(type, union, job, new Set());
  job.keys.push(() => union.picked.push(...union.parts.filter(isPicked)));
  job.decisions.push(() => (node.objects = decideObjects(node, job, where)));
  return union;
}

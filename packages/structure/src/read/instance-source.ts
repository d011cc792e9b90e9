import { MAX_DEPTH, type Writer } from "@attrs/kernel";
import { Failure } from "../model/failure";
import type { Members, Walk } from "../model/nodes";
import { writeQuickTest } from "../model/quick-test";
import type { WalkOf } from "../model/walks";
import { writeReader } from "./array-source";
import { diagnose } from "./diagnose";
import { checkConverted, resume, type Plan } from "./instance";
import { isSimple, mayBeAbsent, variablesOf, writeCallApart, writeFetch, writeNew } from "./slot-source";

// Generated code handles valid input alone, and at the first doubt hands over to the closures. So the two
// forms cannot differ in what they report, and the code stays small enough for engines to inline.

/** Writes the calls of the readers, for the slots that need one. */
function writeCalls(w: Writer, plan: Plan, readerOf: WalkOf): string[] {
  const { node, readers } = plan;
  const goOn = (data: Members, depth: number, ...values: unknown[]): unknown =>
    resume(plan, data, values, depth);
  return node.slots.flatMap((slot, index) => {
    if (isSimple(slot)) return [];
    const value = `v${index}`;
    const quick = writeQuickTest(w, slot.node, value);
    const read =
      readers[index] === slot.node.read ? writeReader(w, slot.node, readerOf) : w.bind(readers[index]);
    const conditions = [
      ...(mayBeAbsent(node, slot) ? [`${value} !== undefined`] : []),
      ...(quick ? [`!(${quick})`] : []),
      `(${value} = ${read}(${value}, depth + 1)) instanceof ${w.bind(Failure)}`,
    ];
    const soFar = variablesOf(node).slice(0, index + 1);
    return `if (${conditions.join(" && ")}) return ${w.bind(goOn)}(data, depth, ${soFar.join(", ")});`;
  });
}

/** The source form of `instanceReader`. */
export function writeInstanceReader(w: Writer, plan: Plan, closure: Walk, readerOf: WalkOf): string {
  const { node } = plan;
  const startOver = `return ${w.bind(closure)}(data, depth);`;
  const explain = (error: unknown, depth: number, ...values: unknown[]): Failure =>
    diagnose(node, values, depth, undefined, error);
  const verify = (self: object, depth: number, ...values: unknown[]): unknown =>
    checkConverted(node, values, self, depth);
  const rest = ["depth", ...variablesOf(node)].join(", ");
  const converted = node.slots
    .filter(({ field }) => field.converter)
    .map((slot) => writeQuickTest(w, slot.node, w.member("self", slot.field.name)) ?? "false");
  return `function structure(data, depth) {
if (depth >= ${MAX_DEPTH}) ${startOver}
${[writeFetch(w, node, startOver), ...writeCalls(w, plan, readerOf)].join("\n")}
let self;
try { self = ${writeCallApart(w, variablesOf(node), `return ${writeNew(w, node)};`)}; }
catch (error) { return ${w.bind(explain)}(error, ${rest}); }
return ${converted.length ? `${converted.join(" && ")} ? self : ${w.bind(verify)}(self, ${rest})` : "self"};
}`;
}

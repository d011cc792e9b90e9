import { MAX_DEPTH, readInput, writeConstruct, type Writer } from "@attrs/kernel";
import { isKeyed } from "../model/data";
import { Failure, gather } from "../model/failure";
import { walkList } from "../model/items";
import type { Node, Walk } from "../model/nodes";
import { writeQuickTest } from "../model/quick-test";
import { lacksDefault } from "../model/required";
import type { WalkOf } from "../model/walks";
import { diagnose } from "./diagnose";
import { checkConverted, finish, giveUp, type Plan } from "./instance";

// Generated code handles valid input alone. At the first doubt it hands over to the closures, so the two
// forms cannot differ in what they report.

/** An expression for a node's reader. An array gets a loop of its own, whose call site sees one reader. */
function writeReader(w: Writer, node: Node, readerOf: WalkOf, levels = 3): string {
  const closure = w.bind(readerOf(node));
  if (node.kind !== "array" || !levels) return closure;
  const read = writeReader(w, node.item, readerOf, levels - 1);
  const resume = `${w.bind(walkList)}(data, ${read}, depth, index + 1, ${w.bind(gather)}(undefined, item, index))`;
  const quick = writeQuickTest(w, node.item, "item");
  return w.hoist(`function array(data, depth) {
if (!Array.isArray(data) || depth >= ${MAX_DEPTH}) return ${closure}(data, depth);
const length = data.length;
const items = length <= 4096 ? new Array(length) : [];
for (let index = 0; index < length; index++) {
let item = data[index];
if (${quick ? `!(${quick}) && ` : ""}(item = ${read}(item, depth + 1)) instanceof ${w.bind(Failure)}) return ${resume};
items[index] = item;
}
return items;
}`);
}

function writeSlot(w: Writer, { node, readers }: Plan, index: number, readerOf: WalkOf): string {
  const { field, key, node: type } = node.slots[index]!;
  const value = `v${index}`;
  const soFar = node.slots.slice(0, index + 1).map((_, each) => `v${each}`);
  const isDirect = readers[index] === type.read;
  const read = isDirect ? writeReader(w, type, readerOf) : w.bind(readers[index]);
  const quick = writeQuickTest(w, type, value);
  const isRequired = lacksDefault(field) && !node.isAttached;
  const name = w.quote(key);
  // Engines fold the test on `Object.prototype`.
  return `let ${value} = ${name} in ${w.bind(Object.prototype)} ? ${w.bind(readInput)}(data, ${name}) : ${w.member("data", key)};
${quick ? `if (${quick}); else ` : ""}if (${value} === undefined) { ${isRequired ? "isInDoubt = true;" : ""} }
else if ((${value} = ${read}(${value}, depth + 1)) instanceof ${w.bind(Failure)}) {
if (${value}.isFinal) return ${w.bind(giveUp)}(${w.bind(node)}, [${soFar.join(", ")}], depth);
isInDoubt = true;
}`;
}

/** The source form of `instanceReader`. */
export function writeInstanceReader(w: Writer, plan: Plan, closure: Walk, readerOf: WalkOf): string {
  const { node } = plan;
  const { slots, definition, Class } = node;
  const values = `[${slots.map((_, index) => `v${index}`).join(", ")}]`;
  const args = new Map(slots.flatMap(({ field }, index) => (field.init ? [[field.alias, `v${index}`]] : [])));
  const isUnknown = slots.map(({ key }) => `key !== ${w.quote(key)}`).join(" && ") || "true";
  const doubts = slots.flatMap(({ field, node: type }) => {
    const quick = writeQuickTest(w, type, w.member("self", field.name));
    return field.converter ? [quick ? `!(${quick})` : "true"] : [];
  });
  const checked = `${w.bind(checkConverted)}(${w.bind(node)}, ${values}, self, depth)`;
  return `function structure(data, depth) {
if (depth >= ${MAX_DEPTH} || data?.constructor !== Object && (data instanceof ${w.bind(Class)} || !${w.bind(isKeyed)}(data))) return ${w.bind(closure)}(data, depth);
let isInDoubt = false;
${slots.map((_, index) => writeSlot(w, plan, index, readerOf)).join("\n")}
${node.context.forbidExtraKeys ? `for (const key in data) if (${isUnknown}) isInDoubt = true;` : ""}
if (isInDoubt) return ${w.bind(finish)}(${w.bind(plan)}, data, ${values}, depth);
let self;
try { self = ${writeConstruct(w, definition, w.bind(Class), args)}; }
catch (error) { return ${w.bind(diagnose)}(${w.bind(node)}, ${values}, depth, undefined, error); }
return ${doubts.length ? `${doubts.join(" || ")} ? ${checked} : ` : ""}self;
}`;
}

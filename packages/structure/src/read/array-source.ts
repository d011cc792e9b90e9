import { MAX_DEPTH, readInput, type Writer } from "@attrs/kernel";
import { Failure, gather } from "../model/failure";
import { MAX_RESERVED, walkList } from "../model/items";
import type { ClassNode, ItemsNode, Node } from "../model/nodes";
import { writeQuickTest } from "../model/quick-test";
import type { WalkOf } from "../model/walks";
import { diagnose } from "./diagnose";
import { isSimple, writeCallApart, writeFetch, writeNew } from "./slot-source";

/** Reports the items from a failed one on. */
type GoOn = (list: readonly unknown[], depth: number, index: number, failure: Failure) => unknown;

/**
 * Rows that hold only simple values are the bulk of most data. This builds them in one tight loop, up to the
 * first that is in doubt, and leaves `index` there.
 */
function writeRows(w: Writer, row: ClassNode, goOn: GoOn): string {
  const explain = (
    list: readonly object[],
    items: readonly unknown[],
    depth: number,
    error: unknown,
  ): unknown => {
    let index = 0;
    while (items[index]) index++;
    const values = row.slots.map(({ key }) => readInput(list[index]!, key));
    return goOn(list, depth, index, diagnose(row, values, depth + 1, undefined, error));
  };
  const loop = `for (let index = 0; index < length; index++) {
const data = list[index];
${writeFetch(w, row, "return index;")}
items[index] = ${writeNew(w, row)};
}
return length;`;
  return `try { if (depth < ${MAX_DEPTH - 1}) index = ${writeCallApart(w, ["list", "items", "length"], loop)}; }
catch (error) { return ${w.bind(explain)}(list, items, depth, error); }`;
}

/** The source form of `arrayReader`. With a loop of its own, each array's call site sees one reader. */
function writeArrayReader(w: Writer, node: ItemsNode, readerOf: WalkOf, levels: number): string {
  const { item } = node;
  const goOn: GoOn = (list, depth, index, failure) =>
    walkList(list, readerOf(item), depth, index + 1, gather(undefined, failure, index));
  const quick = writeQuickTest(w, item, "item");
  const read = writeReader(w, item, readerOf, levels - 1);
  return `function array(list, depth) {
if (!Array.isArray(list) || depth >= ${MAX_DEPTH}) return ${w.bind(readerOf(node))}(list, depth);
const length = list.length;
const items = new Array(length <= ${MAX_RESERVED} ? length : 0);
let index = 0;
${item.kind === "class" && item.slots.every(isSimple) ? writeRows(w, item, goOn) : ""}
for (; index < length; index++) {
let item = list[index];
if (${quick ? `!(${quick}) && ` : ""}(item = ${read}(item, depth + 1)) instanceof ${w.bind(Failure)}) return ${w.bind(goOn)}(list, depth, index, item);
items[index] = item;
}
return items;
}`;
}

/** An expression for a node's reader. `levels` bounds the nesting, since an array may contain itself. */
export function writeReader(w: Writer, node: Node, readerOf: WalkOf, levels = 3): string {
  return node.kind === "array" && levels
    ? w.hoist(writeArrayReader(w, node, readerOf, levels))
    : w.bind(readerOf(node));
}

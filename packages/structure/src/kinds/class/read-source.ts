import { MAX_DEPTH, writeConstruct, type Writer } from "@attrs/kernel";
import { itemIn } from "../../model/keys";
import type { Members, Node, Slot } from "../../model/nodes";
import { lacksDefault } from "../keyed/absence";
import { isSimple, variablesOf, writeFetch } from "../keyed/read-source";
import type { GoOn } from "../list/source";
import { checkConverted } from "./build";
import { diagnose } from "./diagnose";
import { isClass, type ClassNode } from "./node";

/** An expression that constructs the instance from the slots' variables. */
function writeNew(w: Writer, { slots, definition, Class }: ClassNode): string {
  const args = slots.flatMap(({ field }, index) => (field.init ? [[field.alias, `v${index}`] as const] : []));
  return writeConstruct(w, definition, Class, new Map(args));
}

/**
 * Writes a call of `body` that V8 cannot inline. Inside a `try`, it would build a subclass's instance
 * without inlining the base constructor, which is three times slower.
 */
function writeCallApart(w: Writer, params: readonly string[], body: string): string {
  const holder = w.hoist(`[function build(${params.join(", ")}) {\n${body}\n}]`);
  return `${holder}[0].call(${["undefined", ...params].join(", ")})`;
}

/** The source form of `build`. */
export function writeBuild(w: Writer, node: ClassNode): string {
  const explain = (error: unknown, data: Members, depth: number, ...values: unknown[]): unknown =>
    diagnose({ node, data, values, depth, error });
  const verify = (self: object, data: Members, depth: number, ...values: unknown[]): unknown =>
    checkConverted(node, data, values, self, depth);
  const rest = ["data", "depth", ...variablesOf(node)].join(", ");
  const converted = node.slots
    .filter(({ field }) => field.converter)
    .map((slot) => slot.node.quickTest?.(w, w.member("self", slot.field.name)) ?? "false");
  return `let self;
try { self = ${writeCallApart(w, variablesOf(node), `return ${writeNew(w, node)};`)}; }
catch (error) { return ${w.bind(explain)}(error, ${rest}); }
return ${converted.length ? `${converted.join(" && ")} ? self : ${w.bind(verify)}(self, ${rest})` : "self"};`;
}

/**
 * Rows that hold only simple values are the bulk of most data. For an array of them, this writes a head start
 * that builds them in one tight loop, up to the first that is in doubt.
 */
export function writeRows(w: Writer, node: Node, goOn: GoOn): string {
  if (!isClass(node) || node.context.looseKeys || !node.slots.every(isSimple)) return "";
  const explain = (list: Members[], items: readonly unknown[], depth: number, error: unknown): unknown => {
    let index = 0;
    while (items[index]) index++;
    const data = list[index]!;
    const values = node.slots.map((slot) => itemIn(data, slot));
    return goOn(list, depth, index, diagnose({ node, data, values, depth: depth + 1, error }));
  };
  const isNeeded = ({ field }: Slot): boolean => !node.isAttached && lacksDefault(field);
  const loop = `for (let index = 0; index < length; index++) {
const data = list[index];
${writeFetch(w, node, isNeeded, "return index;")}
items[index] = ${writeNew(w, node)};
}
return length;`;
  return `try { if (depth < ${MAX_DEPTH - 1}) index = ${writeCallApart(w, ["list", "items", "length"], loop)}; }
catch (error) { return ${w.bind(explain)}(list, items, depth, error); }`;
}

import { construct, MAX_DEPTH, NOTHING, readInput, suggest } from "@attrs/kernel";
import { check } from "../model/check";
import { isKeyed } from "../model/data";
import { mismatch } from "../model/expectation";
import { conceal, Failure, gather, gatherEntry, tooDeep } from "../model/failure";
import type { ClassNode, Members, Walk } from "../model/nodes";
import { lacksDefault } from "../model/required";
import { diagnose } from "./diagnose";

/** What both forms of a class's reader need. */
export interface Plan {
  readonly node: ClassNode;
  /** By slot: reads data that is present. */
  readonly readers: readonly Walk[];
  readonly keys: ReadonlySet<string>;
}

function findExtraKeys({ keys }: Plan, data: Members): Failure | undefined {
  let failure: Failure | undefined;
  for (const key of Object.keys(data)) {
    if (keys.has(key) || data[key] === undefined) continue;
    const hint = suggest(key, keys).slice(suggest(key, []).length);
    failure = gatherEntry(failure, new Failure([{ message: `is not a known key${hint}` }]), key);
    if (failure.isFinal) break;
  }
  return failure;
}

/** Checks what the converters made of the data, now that the constructor has run them. */
export function checkConverted(
  { slots }: ClassNode,
  values: readonly unknown[],
  self: object,
  depth: number,
): unknown {
  let failure: Failure | undefined;
  for (const [index, { field, key, node }] of slots.entries()) {
    const fault =
      field.converter && values[index] !== undefined && check(node, (self as Members)[field.name], depth + 1);
    if (fault && (failure = gather(failure, conceal(fault, field), key)).isFinal) break;
  }
  return failure ?? self;
}

/** Builds the instance from each slot's value, or reports why it cannot be built. */
function finish(plan: Plan, data: Members, values: readonly unknown[], depth: number): unknown {
  const { node } = plan;
  const { slots } = node;
  const extra = node.context.forbidExtraKeys ? findExtraKeys(plan, data) : undefined;
  const args: Members = {};
  let isFaulty = !!extra;
  let converts = false;
  for (let index = 0; index < slots.length && !isFaulty; index++) {
    const { field } = slots[index]!;
    const value = values[index];
    // The constructor of an attached class has the last word on what is missing.
    isFaulty = value === undefined ? !node.isAttached && lacksDefault(field) : value instanceof Failure;
    if (field.init) args[field.alias] = value;
    if (field.converter) converts = true;
  }
  if (isFaulty) return diagnose(node, values, depth, extra, NOTHING);
  let self;
  try {
    self = construct(node.Class, args);
  } catch (error) {
    return diagnose(node, values, depth, undefined, error);
  }
  return converts ? checkConverted(node, values, self, depth) : self;
}

/** Reads the slots that `values` does not cover yet, and finishes. */
export function resume(plan: Plan, data: Members, values: unknown[], depth: number): unknown {
  const { node, readers } = plan;
  const { slots } = node;
  let value = values.at(-1);
  for (let index = values.length; index < slots.length; index++) {
    // Going on would walk a cycle once for each field that leads into it.
    if (value instanceof Failure && value.isFinal) {
      const unread = slots.slice(index).map(() => new Failure([]));
      return diagnose(node, [...values, ...unread], depth, undefined, NOTHING);
    }
    const item = readInput(data, slots[index]!.key);
    value = item === undefined ? item : readers[index]!(item, depth + 1);
    values.push(value);
  }
  return finish(plan, data, values, depth);
}

/** Reads an object into an instance. `instance-source.ts` writes the same as code. */
export function instanceReader(plan: Plan): Walk {
  const { node } = plan;
  return (data, depth) => {
    if (data instanceof node.Class) return data;
    if (!isKeyed(data)) return mismatch(node, data);
    return depth >= MAX_DEPTH ? tooDeep() : resume(plan, data, [], depth);
  };
}

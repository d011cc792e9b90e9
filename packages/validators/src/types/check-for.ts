import type { AnyType, RuntimeType, Shape } from "@attrs/kernel";
import { anyOf, membersOf, orBlank, refuseLoop } from "./alternatives";
import { isSet, itemsCheck, mapCheck, objectCheck, recordCheck } from "./containers";
import type { Check } from "./inspection";
import { classCheck, leaf, schemaCheck } from "./leaves";
import { judgeOfRules } from "./rules";

type Kind = Shape["kind"];

type TypeOf<K extends Kind> = AnyType & Shape & { readonly kind: K };

function unionCheck(type: TypeOf<"union" | "firstOf" | "tagged">): Check {
  return anyOf(type, membersOf(type).map(checkFor));
}

function choiceCheck(type: TypeOf<"literal" | "enum">): Check {
  const values = new Set<unknown>(type.values);
  return leaf(type, (value) => values.has(value));
}

function refineCheck(type: TypeOf<"refine">): Check {
  const inner = checkFor(type.of[0]);
  const judge = judgeOfRules(type);
  return (value, depth, run) => {
    const mismatch = inner(value, depth, run);
    const failure = mismatch ? undefined : judge(value, run.field!, run.self);
    return failure ? { type, value, explain: failure.explain } : mismatch;
  };
}

/** The reference is followed when the first value arrives. */
function lazyCheck(type: TypeOf<"lazy">): Check {
  let resolved: Check | undefined;
  return (value, depth, run) => {
    if (!resolved) {
      refuseLoop(type);
      resolved = checkFor(type.resolve());
    }
    run.mayRepeat = true;
    return resolved(value, depth, run);
  };
}

/** What it takes for a value to fit each kind of type. */
const KINDS: { readonly [K in Kind]: (type: TypeOf<K>) => Check } = {
  int: (type) => leaf(type, Number.isSafeInteger),
  literal: choiceCheck,
  enum: choiceCheck,
  array: (type) => itemsCheck(type, Array.isArray, type.of.map(checkFor)),
  tuple: (type) =>
    itemsCheck(
      type,
      (value) => Array.isArray(value) && value.length === type.of.length,
      type.of.map(checkFor),
    ),
  set: (type) => itemsCheck(type, isSet, type.of.map(checkFor)),
  map: (type) => mapCheck(type, checkFor(type.of[0]), checkFor(type.of[1])),
  record: (type) => recordCheck(type, type.key && checkFor(type.key), checkFor(type.of[0])),
  object: (type) => objectCheck(type, type.keys, type.of.map(checkFor)),
  optional: (type) => orBlank(type, checkFor(type.of[0]), undefined),
  nullable: (type) => orBlank(type, checkFor(type.of[0]), null),
  union: unionCheck,
  firstOf: unionCheck,
  // The tag and the wire type belong to the data: a value has neither.
  tagged: unionCheck,
  codec: (type) => checkFor(type.of[1]),
  refine: refineCheck,
  schema: (type) => schemaCheck(type, type.schema),
  lazy: lazyCheck,
  of: () => () => undefined,
};

/** One check for each type, so that a recursive type makes a finite graph. Two copies need not share them. */
const checks = /* @__PURE__ */ new WeakMap<RuntimeType, Check>();

/** Whether a value fits a type: the one answer to that question, for `checkTypes()` and `structure` alike. */
export function checkFor(type: RuntimeType): Check {
  let check = checks.get(type);
  if (!check) {
    check =
      typeof type === "function" ? classCheck(type) : (KINDS[type.kind] as (type: Shape) => Check)(type);
    checks.set(type, check);
  }
  return check;
}

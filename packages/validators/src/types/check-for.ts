import { brief, DefinitionError, tagOf, type RuntimeType, type StandardSchema } from "@attrs/kernel";
import { testFor } from "../instance-of";
import { isThenable } from "../promises";
import { problemsFrom } from "../standard";
import { arrayCheck, mapCheck, recordCheck, setCheck } from "./containers";
import type { Mismatch } from "./mismatch";
import { guarded, startWalk, type Check } from "./walk";

/** How many `t.lazy` may follow one another with no container between, before that counts as a loop. */
const MAX_HOPS = 100;

/** One check for each `t.lazy`, so that a recursive type makes a finite graph. Outside any, there is none. */
type Known = Map<RuntimeType, Check>;

function leaf(type: RuntimeType, test: (value: unknown) => boolean): Check {
  return (value) => (test(value) ? undefined : { kind: "type", type, value });
}

function among(values: readonly unknown[]): (value: unknown) => boolean {
  const members = new Set(values);
  return (value) => members.has(value);
}

/** The alternatives of a type, with nested unions and forward references opened. */
function alternatives(type: RuntimeType, hops = 0): RuntimeType[] {
  if (typeof type === "function") return [type];
  if (hops > MAX_HOPS) throw new DefinitionError("t.lazy() leads back to itself with no container between");
  if (type.kind === "lazy") return alternatives(type.resolve(), hops + 1);
  const isChoice = type.kind === "union" || type.kind === "optional" || type.kind === "nullable";
  return isChoice ? type.of.flatMap((member) => alternatives(member, hops)) : [type];
}

function orBlank(type: RuntimeType, inner: Check, blank: null | undefined): Check {
  return (value, depth, walk) => {
    const mismatch = value === blank ? undefined : inner(value, depth, walk);
    return mismatch?.kind === "type" ? { kind: "type", type, value } : mismatch;
  };
}

function unionCheck(type: RuntimeType, members: readonly Check[]): Check {
  return (value, depth, walk) => {
    let inside: Mismatch | undefined;
    let count = 0;
    for (let index = 0; index < members.length; index++) {
      const mismatch = members[index]!(value, depth, walk);
      if (!mismatch) return undefined;
      if (mismatch.kind !== "type" && !count++) inside = mismatch;
    }
    // Where just one member has the value's outward shape, its complaint is the more exact.
    return count === 1 ? inside : { kind: "type", type, value };
  };
}

function schemaCheck(schema: StandardSchema): Check {
  const api = schema["~standard"];
  return (value) => {
    const result = api.validate(value);
    if (isThenable(result)) {
      result.then(undefined, () => {});
      throw new DefinitionError(`its ${api.vendor} schema returned a Promise, and a constructor cannot wait`);
    }
    if (result.issues) return { kind: "schema", explain: () => problemsFrom(result.issues, value) };
    // The field's type is the schema's output, so a value that the schema would first coerce is not of it.
    if (result.value === value || tagOf(result.value) === tagOf(value)) return undefined;
    const message = "must be of the type that its schema puts out";
    return { kind: "schema", explain: () => [{ message, got: brief(value) }] };
  };
}

function lazyCheck(type: RuntimeType, known: Known): Check {
  let resolved: Check | undefined;
  let isFlat = false;
  const check: Check = (value, depth, walk) => {
    if (!resolved) {
      // A reference to classes alone cannot recur, and is spared the cost of a walk.
      const members = alternatives(type);
      isFlat = members.every((member) => typeof member === "function");
      resolved = checkFor((type as { resolve(): RuntimeType }).resolve(), known);
    }
    return resolved(value, depth, isFlat ? walk : (walk ?? startWalk()));
  };
  known.set(type, check);
  return check;
}

/** Builds the check for a type. Forward references are followed when the first value arrives. */
export function checkFor(type: RuntimeType, known?: Known): Check {
  if (typeof type === "function") return leaf(type, testFor(type));
  const inner = "of" in type ? type.of.map((part) => checkFor(part, known)) : [];
  const container = (check: Check): Check => (known ? guarded(check) : check);
  switch (type.kind) {
    case "array":
    case "tuple":
      return container(arrayCheck(type, inner, type.kind === "tuple"));
    case "set":
      return container(setCheck(type, inner[0]!));
    case "map":
      return container(mapCheck(type, inner[0]!, inner[1]!));
    case "record":
      return container(recordCheck(type, inner[0]!));
    case "optional":
      return orBlank(type, inner[0]!, undefined);
    case "nullable":
      return orBlank(type, inner[0]!, null);
    case "union":
      return unionCheck(type, inner);
    case "literal":
    case "enum":
      return leaf(type, among(type.values));
    case "schema":
      return schemaCheck(type.schema);
    case "lazy":
      return known?.get(type) ?? lazyCheck(type, known ?? new Map<RuntimeType, Check>());
    case "of":
      return () => undefined;
    default:
      throw new DefinitionError(`checkTypes() cannot check t.${type.kind}`);
  }
}

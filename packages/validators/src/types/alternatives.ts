import { DefinitionError, type RuntimeType } from "@attrs/kernel";
import { isOutward, type Check, type Mismatch } from "./inspection";

/** How many `t.lazy` may follow one another with no container between, before that counts as a loop. */
const MAX_HOPS = 100;

export function orBlank(type: RuntimeType, inner: Check, blank: null | undefined): Check {
  return (value, depth, run) => {
    const mismatch = value === blank ? undefined : inner(value, depth, run);
    return mismatch && isOutward(mismatch) ? { type, value } : mismatch;
  };
}

export function anyOf(type: RuntimeType, members: readonly Check[]): Check {
  return (value, depth, run) => {
    let inside: Mismatch | undefined;
    let count = 0;
    for (let index = 0; index < members.length; index++) {
      const mismatch = members[index]!(value, depth, run);
      if (!mismatch) return undefined;
      if (isOutward(mismatch)) continue;
      run.mayRepeat = true;
      if (!count++) inside = mismatch;
    }
    // Where just one member has the value's outward shape, its complaint is the more exact.
    return count === 1 ? inside : { type, value };
  };
}

/** Throws for a forward reference that no value could get to the end of. */
export function refuseLoop(type: RuntimeType, hops = 0): void {
  if (typeof type === "function") return;
  if (hops > MAX_HOPS) throw new DefinitionError("t.lazy() leads back to itself with no container between");
  if (type.kind === "lazy") refuseLoop(type.resolve(), hops + 1);
  else if (type.kind === "codec") refuseLoop(type.of[1], hops);
  else if ("of" in type && !/array|tuple|set|map|record|object/.test(type.kind)) {
    for (const member of membersOf(type)) refuseLoop(member, hops);
  }
}

/** The members of a union, a tagged union's fallback included. */
export function membersOf(type: {
  of: readonly RuntimeType[];
  otherwise?: RuntimeType | undefined;
}): RuntimeType[] {
  return type.of.concat(type.otherwise ?? []);
}

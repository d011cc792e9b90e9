import { definitionOf, type Class } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { NO_OP, pipeSetters } from "../attributes/callbacks";
import { convert, validate } from "../modules/setters";
import { ownMembers } from "./mro";
import type { Resolved } from "./options";
import { recordOf, type LegacyRecord } from "./record";

/** What a class gets, once its options, its body and its ancestors have all been heard. */
export interface Decisions {
  readonly frozen: boolean;
  /** Whether it is an error with `auto_exc`, which compares by identity. */
  readonly isException: boolean;
  readonly init: boolean;
  /** Whether the user wrote a constructor that takes over from the generated one. */
  readonly hasConstructor: boolean;
  readonly repr: boolean;
  readonly eq: boolean;
  readonly order: boolean;
  readonly hash: "generate" | "refuse" | "inherit";
  readonly state: boolean;
  readonly onSetattr: Resolved["on_setattr"];
}

function assignmentOf(Class: Class): LegacyRecord["assignment"] {
  const record = recordOf(Class);
  return record ? record.assignment : definitionOf(Class)?.options.frozen ? "frozen" : undefined;
}

/** What assignment does in a class that decides nothing itself. */
function inheritedAssignment({ mro }: LegacyRecord): LegacyRecord["assignment"] {
  return mro.slice(1).map(assignmentOf).find(Boolean);
}

/** Every class has a constructor, and compilers add their own, so one is known by what it does. */
function hasConstructor(Body: Class): boolean {
  return Body.length > 0 || /\b__(attrs_)?init__\b/.test(Function.prototype.toString.call(Body));
}

export function decide(record: LegacyRecord, options: Resolved, fail: (reason: string) => never): Decisions {
  const own = ownMembers(record.body, "prototype");
  const wants = (flag: boolean | undefined, members: string[], byDefault = true): boolean =>
    flag ?? (byDefault && !(options.auto_detect && members.some((name) => own.has(name))));

  const frozen = !!options.frozen || inheritedAssignment(record) === "frozen";
  const isException = !!options.auto_exc && record.body.prototype instanceof Error;
  const isConstructed = !own.has("__init__") && hasConstructor(record.body);
  const init = wants(options.init, ["__init__"], !(options.auto_detect && isConstructed));
  const eq = !isException && wants(options.eq, ["equals"]);

  // Python makes a class whose body has `__eq__` and no `__hash__` unhashable, and slots make a new class.
  const asked = options.unsafe_hash ?? options.hash;
  const isLeftAlone = isException || !(asked ?? (eq && wants(undefined, ["hashCode", "equals"])));
  const losesHash = !own.has("hashCode") && (own.has("equals") || (eq && options.slots));
  const hash = isLeftAlone ? (losesHash ? "refuse" : "inherit") : asked || frozen ? "generate" : "refuse";
  if (options.cache_hash && hash !== "generate")
    fail("can only have cache_hash if it is hashable: set frozen or unsafe_hash");
  if (options.cache_hash && !init) fail("can only have cache_hash with a generated init");

  const hasFrozenBase = record.bases.some((Base) => definitionOf(Base)?.options.frozen);
  if (options.isNextGen && hasFrozenBase && options.on_setattr && options.on_setattr !== NO_OP)
    fail("cannot have on_setattr, since a base is frozen");

  const repr = wants(options.repr, ["toString"]);
  if (options.str && !repr) fail("can only have str if it has a generated repr");
  return {
    frozen,
    isException,
    init,
    hasConstructor: isConstructed,
    repr,
    eq,
    order: !isException && wants(options.order, ["lt", "le", "gt", "ge", "compareTo"]),
    hash,
    state: wants(options.getstate_setstate, ["__getstate__", "__setstate__"], !!options.slots),
    onSetattr:
      options.on_setattr ??
      (options.isNextGen && !frozen && !hasFrozenBase ? pipeSetters(convert, validate) : null),
  };
}

/** Works out what assignment does, and refuses hooks on a frozen class. */
export function decideAssignment(
  record: LegacyRecord,
  options: Resolved,
  { frozen, onSetattr }: Decisions,
  fail: (reason: string, name?: string) => never,
): LegacyRecord["assignment"] {
  const { attributes } = record;
  const isHook = (hook: Attribute["on_setattr"]): boolean => hook !== null && hook !== NO_OP;
  if (frozen) {
    const hooked = attributes.find((attribute) => isHook(attribute.on_setattr));
    if (hooked || isHook(onSetattr)) fail("cannot have on_setattr, since the class is frozen", hooked?.name);
    return "frozen";
  }
  // The default hook counts only where it has something to run.
  const isIdle =
    !options.on_setattr && !attributes.some(({ converter, validator }) => converter ?? validator);
  if (attributes.some((attribute) => isHook(attribute.on_setattr ?? (isIdle ? null : onSetattr))))
    return "hooks";
  return inheritedAssignment(record) === "hooks" ? "plain" : undefined;
}

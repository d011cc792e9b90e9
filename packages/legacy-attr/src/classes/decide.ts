import { definitionOf, type Class } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { pipeSetters } from "../attributes/callbacks";
import { NO_OP } from "../attributes/wrappers";
import { convert, validate } from "../modules/setters";
import { mistyped, type Fail } from "../python/errors";
import { mayCallInitialiser } from "../python/guesses";
import { ownMembers } from "./mro";
import type { Resolved } from "./options";
import type { ClassFacts } from "./props";
import { recordOf, type LegacyRecord } from "./record";

/** What a class gets, once its options, its body and its ancestors have all been heard. */
export interface Decisions {
  readonly frozen: boolean;
  /** Whether it is an error with `auto_exc`, which compares by identity. */
  readonly isException: boolean;
  readonly init: boolean;
  /** Whether the user wrote a constructor that takes over from the generated one. */
  readonly hasConstructor: boolean;
  /** Where only the class's text says so: the initialiser to run if the constructor turns out to call none. */
  readonly guessed: "__init__" | "__attrs_init__" | undefined;
  readonly repr: boolean;
  readonly eq: boolean;
  readonly order: boolean;
  readonly hash: "generate" | "refuse" | "inherit";
  /** The same in Python's terms, where a hash that is lost to a user's `equals` was left alone. */
  readonly hashability: ClassFacts["hashability"];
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

let convertAndValidate: Resolved["on_setattr"] | undefined;

/** What `attr.define` does on assignment. Its default is one function, so that two classes' props are equal. */
function nextGenHook(
  { on_setattr }: Resolved,
  isFrozen: boolean,
  hasFrozenBase: boolean,
): Resolved["on_setattr"] {
  if (hasFrozenBase) return NO_OP;
  return on_setattr ?? (isFrozen ? null : (convertAndValidate ??= pipeSetters(convert, validate)));
}

export function decide(record: LegacyRecord, options: Resolved, fail: Fail): Decisions {
  const own = ownMembers(record.body, "prototype");
  const wants = (flag: boolean | undefined, members: string[], byDefault = true): boolean =>
    flag ?? (byDefault && !(options.auto_detect && members.some((name) => own.has(name))));

  const frozen = !!options.frozen || inheritedAssignment(record) === "frozen";
  const isException = !!options.auto_exc && record.body.prototype instanceof Error;
  const isGuess = !own.has("__init__") && record.body.length === 0 && mayCallInitialiser(record.body);
  const isConstructed = isGuess || (!own.has("__init__") && record.body.length > 0);
  const init = wants(options.init, ["__init__"], !(options.auto_detect && isConstructed));
  const eq = !isException && wants(options.eq, ["equals"]);

  // Python makes a class whose body has `__eq__` and no `__hash__` unhashable, and slots make a new class.
  const asked = options.unsafe_hash ?? options.hash;
  const isLeftAlone = isException || !(asked ?? (eq && wants(undefined, ["hashCode", "equals"])));
  const losesHash = !own.has("hashCode") && (own.has("equals") || (eq && options.slots));
  const hash = isLeftAlone ? (losesHash ? "refuse" : "inherit") : asked || frozen ? "generate" : "refuse";
  if (options.cache_hash && hash !== "generate")
    mistyped(fail)("can only have cache_hash if it is hashable: set frozen or unsafe_hash");
  if (options.cache_hash && !init) mistyped(fail)("can only have cache_hash with a generated init");

  const hasFrozenBase = record.bases.some((Base) => definitionOf(Base)?.options.frozen);
  if (options.isNextGen && hasFrozenBase && options.on_setattr && options.on_setattr !== NO_OP)
    fail("cannot have on_setattr, since a base is frozen");

  const hashable = options.cache_hash ? "hashable_cache" : "hashable";
  const repr = wants(options.repr, ["toString"]);
  if (options.str && !repr) fail("can only have str if it has a generated repr");
  return {
    frozen,
    isException,
    init,
    hasConstructor: isConstructed,
    guessed: !isGuess || init ? undefined : options.init === false ? "__init__" : "__attrs_init__",
    repr,
    eq,
    order: !isException && wants(options.order, ["lt", "le", "gt", "ge", "compareTo"]),
    hash,
    hashability: isLeftAlone ? "leave_alone" : hash === "refuse" ? "unhashable" : hashable,
    state: wants(options.getstate_setstate, ["__getstate__", "__setstate__"], !!options.slots),
    onSetattr: options.isNextGen ? nextGenHook(options, frozen, hasFrozenBase) : options.on_setattr,
  };
}

/** Works out what assignment does, and refuses hooks on a frozen class. */
export function decideAssignment(
  record: LegacyRecord,
  options: Resolved,
  { frozen, onSetattr }: Decisions,
  fail: Fail,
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

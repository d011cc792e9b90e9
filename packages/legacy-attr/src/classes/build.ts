import {
  attach,
  brief,
  className,
  DefinitionError,
  fields,
  formatPath,
  has,
  tagOf,
  type Class,
} from "@attrs/kernel";
import { takeMembers } from "../attributes/decorating";
import { link } from "../bridge/to-attribute";
import { toField, toSetHooks } from "../bridge/to-field";
import { mistyped, type Fail } from "../python/errors";
import type { Optional } from "../python/keywords";
import { isRoot } from "./base";
import { collectAttributes } from "./collect";
import { comparing } from "./comparison";
import { decide, decideAssignment } from "./decide";
import { initialising } from "./initialising";
import { freezing, hasSlots } from "./locking";
import { dunders, printing } from "./members";
import { borrowMembers, claimBases, linearise, offChain, ownMembers } from "./mro";
import { resolveOptions, type ClassOptions, type Flavour } from "./options";
import { recordOf, setRecord, type LegacyRecord } from "./record";
import { subclassOf } from "./subclass";

function basesOf(Body: Class, listed: readonly Class[] = [], fail: Fail): Class[] {
  if (
    tagOf(listed) !== "Array" ||
    !listed.every((Base: Class) => typeof Base === "function" && Base.prototype)
  ) {
    fail(`takes a list of classes as bases (got ${brief(listed)})`);
  }
  const Parent = Object.getPrototypeOf(Body) as Class;
  return (listed.includes(Parent) ? listed : [Parent, ...listed]).filter((Base) => !isRoot(Base));
}

/** Turns a class as the user wrote it into the legacy class that stands for it. */
export function build(
  Body: Class,
  context: ClassDecoratorContext | undefined,
  given: Optional<ClassOptions>,
  flavour: Flavour,
): Class {
  const label = Body.name || "Anonymous";
  const fail: Fail = (reason, name) => {
    throw new DefinitionError(`${formatPath(name === undefined ? [] : [name], label)} ${reason}`);
  };
  const decorated = takeMembers(Body, context);
  const options = resolveOptions(given, flavour, fail);
  const Final = subclassOf(Body, context ? Object.keys(decorated).length : 0, () => decisions);
  const bases = basesOf(Body, options.bases, mistyped(fail));
  const record: LegacyRecord = {
    body: Body,
    bases,
    mro: [Final, ...linearise(bases, mistyped(fail))],
    borrowed: { prototype: new Set(), statics: new Set() },
    attributes: [],
    assignment: undefined,
    slots: !!options.slots,
  };
  setRecord(Final, record);
  const apart = offChain(Final);
  for (const Ancestor of apart) {
    if (!has(Ancestor))
      fail(
        `cannot run the constructor of ${className(Ancestor)}: only the first base may be, or extend, a class that is no attrs class`,
      );
  }
  const decisions = decide(record, options, fail);
  for (const each of decisions.guessed ? record.mro.map(recordOf) : []) {
    if (each) each.initialised ??= new WeakSet();
  }
  if (apart.length) borrowMembers(Final);
  record.attributes = collectAttributes(Final, options.these ?? decorated, options, fail);
  record.assignment = decideAssignment(record, options, decisions, fail);

  attach(
    Final,
    {},
    {
      ...(options.repr_ns !== undefined && { name: `${options.repr_ns}.${label}` }),
      frozen: decisions.frozen,
      sealed: record.mro.every(hasSlots),
      repr: decisions.repr,
      ...(options.description !== undefined && { description: options.description }),
      ...(options.unknownArguments && { unknownArguments: options.unknownArguments }),
      onSet: decisions.onSetattr !== null && toSetHooks(decisions.onSetattr),
      plugins: [
        { name: "legacy attributes", inherit: false, collectFields: () => record.attributes.map(toField) },
        initialising(Final, record, decisions),
        freezing(decisions.frozen),
        printing(record, options, decisions),
        comparing(Final, record, decisions, !!options.cache_hash),
        dunders(record, options, decisions),
        options.plugins,
      ],
    },
  );
  for (const attribute of record.attributes) {
    const field = fields(Final).find(({ name }) => name === attribute.name);
    if (field) link(attribute, field);
  }
  claimBases(Final);
  return Final;
}

/** Calls an inherited `__attrs_init_subclass__` on the finished class. */
export function announce(Final: Class & { __attrs_init_subclass__?: (cls: Class) => void }): void {
  if (!ownMembers(Final, "statics").has("__attrs_init_subclass__")) Final.__attrs_init_subclass__?.(Final);
}

import { className, definitionOf, DefinitionError, formatPath, type Class } from "@attrs/kernel";
import { settingsOf } from "../attributes/attrib";
import { setRoute, takeDetour } from "../detour";
import { asTypeError, bindArguments } from "./arguments";
import type { LegacyMembers } from "./base";
import type { Decisions } from "./decide";
import { positionalOf } from "./initialising";
import { lock, lockFields } from "./locking";
import { mroOf, ownMembers } from "./mro";
import { recordOf } from "./record";

/** Python's `x = attr.ib()` makes a property here, long after `attr.s` has looked for attributes. */
export function refuseStrayAttribs(holder: object, owner: object): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
    if (settingsOf(value)) {
      throw new DefinitionError(
        `${formatPath([name], className(owner))} is assigned attr.ib() in the class body, where attr.s cannot see it: write @attr.ib() ${name}, or attr.s({ these: { ${name}: attr.ib() } })`,
      );
    }
  }
}

/**
 * Makes the class that `attr.s` returns. It initialises an instance after the body's own properties, and only
 * where it is the most derived attrs class. What it needs to know is settled after it is made.
 *
 * @param initialisers - How many fields standard decorators have declared.
 */
export function subclassOf(Body: Class, initialisers: number, decisions: () => Decisions): Class {
  let isChecked = false;

  /** What the body's constructor, and through it the parent's, receives. */
  function forParent(Target: Class, given: unknown[]): unknown[] {
    if (definitionOf(Target)?.target !== Final || decisions().hasConstructor) return given;
    let { parent } = definitionOf(Final)!;
    while (parent && recordOf(parent.target)) parent = parent.parent;
    // As in Python, a foreign parent gets nothing. A modern one may need the arguments for its `superArgs`.
    if (!parent || !decisions().init) return [];
    try {
      return [bindArguments(Target, positionalOf(recordOf(Final)!), given)];
    } catch (error) {
      throw asTypeError(error);
    }
  }

  function initialise(self: Partial<LegacyMembers>, given: unknown[]): void {
    if (!isChecked) refuseStrayAttribs(self, self);
    isChecked = true;
    const { init, hasConstructor, guessed } = decisions();
    if (init || !hasConstructor) self.__init__?.(...given);
    else if (guessed && !mroOf(Final).some((Class) => recordOf(Class)?.initialised?.has(self)))
      self[guessed]?.(...given);
  }

  const Final = class extends (Body as new (...args: unknown[]) => object) {
    constructor(...given: unknown[]) {
      super(...forParent(new.target, given));
      if (definitionOf(new.target)?.target !== Final || takeDetour(this, given)) return;
      initialise(this, given);
      lock(this);
    }
  };
  setRoute(Body, {
    Final,
    fields: initialisers,
    finish(self, given) {
      if (decisions().hasConstructor) {
        throw new DefinitionError(
          `${Body.name} has its own constructor, so inside its body it must be called as new this.constructor(...)`,
        );
      }
      initialise(self, given);
      // The body may have properties still to come.
      if (decisions().frozen) lockFields(self);
    },
  });
  // The body is no attrs class, so only here do its methods count as a user's, which subclasses then keep.
  for (const [key, descriptor] of ownMembers(Body, "prototype"))
    Object.defineProperty(Final.prototype, key, descriptor);
  return Object.defineProperty(Final, "name", { value: Body.name });
}

import type { Field } from "../fields/field-types";
import type { ClassInfo } from "../pipeline/definition";
import type { ClassBuilder } from "../pipeline/plugin";
import { readInput, type Members } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { argumentNames, checkArguments, isRequired } from "./arguments";
import { storeFor, type Store } from "./storage";

/** What both forms of the constructor need to know about a class. */
export interface Plan {
  readonly fields: readonly Field[];
  readonly classValidators: ClassBuilder["options"]["validators"];
  readonly stores: readonly Store[];
  /** Throws for missing and unknown arguments. */
  readonly check: (self: object, args: unknown) => void;
  /** Whether a property initialiser may have given the field a value that acts as its default. */
  readonly takesInitialiser: (field: Field) => boolean;
}

function hasAttached(info: ClassInfo | undefined): boolean {
  return !!info && (info.form === "attached" || hasAttached(info.parent));
}

/** What a property initialiser left on the instance. */
export function initialiserOf(self: object, field: Field): unknown {
  return Object.hasOwn(self, field.name) ? (self as Members)[field.name] : undefined;
}

export function planConstructor(cls: ClassBuilder): Plan {
  const { fields } = cls;
  const known = argumentNames(fields, cls.extraArguments);
  const required = fields.filter(isRequired);
  const isAttached = hasAttached(cls);
  // A default that this very class declares beats an initialiser, which can then only be an ancestor's.
  const takesInitialiser = (field: Field): boolean => isAttached && (field.inherited || !field.hasDefault);
  const isMissing = (self: object, args: object, field: Field): boolean =>
    readInput(args, field.alias) === undefined &&
    !(takesInitialiser(field) && initialiserOf(self, field) !== undefined);
  return {
    fields,
    classValidators: cls.options.validators,
    stores: fields.map((field) => storeFor(field, cls)),
    check: (self, args) =>
      checkArguments(self, args, known, (given) =>
        required.filter((field) => isMissing(self, given, field)).map((field) => field.alias),
      ),
    takesInitialiser,
  };
}

/**
 * If this is the instance that `evolve` is building, returns the old values that skip conversion. Taking
 * them keeps them from any other instance that a converter or hook goes on to build.
 */
export function claimKept(self: object, values: readonly unknown[]): readonly unknown[] | undefined {
  const state = shared();
  const { Class, kept } = state.evolving!;
  if (Class !== self.constructor || !values.some((value, index) => Object.is(value, kept[index]))) return;
  state.evolving = undefined;
  return kept;
}

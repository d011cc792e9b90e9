import { brief, DefinitionError, isPlainObject, NOTHING } from "@attrs/kernel";
import { DefaultAlreadySetError } from "../modules/exceptions";
import type { Made } from "../python/calling";
import { needsNew } from "../python/guesses";
import type { Optional } from "../python/keywords";
import { and_, oneValidator, pipeConverters } from "./callbacks";
import { declareMember, isDecoratorCall } from "./decorating";
import { readSettings } from "./options";
import type { Attrib, AttribOptions, LegacyConverter, Settings } from "./types";
import { Converter, Factory } from "./wrappers";

type Callback = (...args: unknown[]) => unknown;

const SETTINGS: unique symbol = /* @__PURE__ */ Symbol.for("attrs.legacy.settings");

/** What an `attr.ib` holds by now, or `undefined` for any other value. */
export function settingsOf(value: unknown): Settings | undefined {
  return typeof value === "function" ? (value as { [SETTINGS]?: Settings })[SETTINGS] : undefined;
}

function fail(reason: string): never {
  throw new DefinitionError(`attr.ib() ${reason}`);
}

/** Makes an `attr.ib` from settings that are known to be sound. */
export function attribFrom<Value>(initial: Settings): Attrib<Value> {
  const attrib = Object.assign((...args: unknown[]) => declareMember(args, attrib), { [SETTINGS]: initial });

  /** Python's `self` comes first in a function, and is `this` in a method. */
  const extender =
    (name: string, change: (callback: Callback, settings: Settings) => Partial<Settings>) =>
    (...args: unknown[]): unknown => {
      const isMethod = isDecoratorCall(args);
      const given = ((args[2] as PropertyDescriptor | undefined)?.value as unknown) ?? args[0];
      if (typeof given !== "function") {
        fail(`takes a function or a method in .${name} (got ${brief(given)})`);
      }
      const asMethod: Callback = (instance, attribute, value) =>
        (given as Callback).call(instance, attribute, value);
      attrib[SETTINGS] = {
        ...attrib[SETTINGS],
        ...change(isMethod ? asMethod : (given as Callback), attrib[SETTINGS]),
      };
      return isMethod ? undefined : attrib;
    };

  return Object.assign(attrib, initial, {
    validator: extender("validator", (added, { validator }) => ({
      validator: validator ? and_(validator, added) : oneValidator(added),
    })),
    default: extender("default", (make, settings) => {
      if (settings.default !== NOTHING)
        throw new DefaultAlreadySetError("attr.ib() already has a default, so it cannot take .default");
      return { default: Factory(make, { takes_self: true }) };
    }),
    converter: extender("converter", (given, { converter }) => {
      const takesAll = { takes_self: true, takes_field: true };
      const isLikeMethod = given.length === 3 && !(given instanceof Converter) && !needsNew(given);
      const added = isLikeMethod
        ? Converter((value, self, field) => given(self, field, value), takesAll)
        : given;
      return { converter: converter ? pipeConverters(converter, added) : added };
    }),
  }) as unknown as Attrib<Value>;
}

/** Declares an attribute whose value's type is what its converter returns. */
export function attrib(
  options: Optional<Omit<AttribOptions, "converter">> & { readonly converter: DateConstructor },
): Attrib<Date>;
export function attrib<Value>(
  options: Optional<Omit<AttribOptions, "converter">> & { readonly converter: LegacyConverter<Value> },
): Attrib<Value>;
export function attrib<Value>(
  options: Optional<Omit<AttribOptions, "converter">> & { readonly converter: new (value: never) => Value },
): Attrib<Value>;
/** Declares an attribute whose factory is a class. */
export function attrib<C extends new () => unknown>(
  options: Optional<Omit<AttribOptions, "factory" | "converter">> & { readonly factory: C },
): Attrib<Made<C>>;
/** Declares an attribute. */
export function attrib<Value = unknown>(options?: Optional<AttribOptions<Value>>): Attrib<Value>;
/** Declares an attribute with the default first, as in Python. A plain object there would be the options. */
export function attrib<Value>(
  byDefault: Factory<Value> | (Value & (string | number | boolean | bigint | readonly unknown[] | null)),
  options?: Optional<Omit<AttribOptions, "default" | "factory">>,
): Attrib<Value>;
export function attrib(...args: unknown[]): Attrib {
  if (isDecoratorCall(args)) fail("needs its parentheses as a decorator: @attr.ib() x");
  const [first = {}, rest = {}] = args;
  if (args.length < 2 && isPlainObject(first)) return attribFrom(readSettings(first, fail));
  if (!isPlainObject(rest) || "default" in rest)
    fail("takes one object of options, with or without the default before it");
  return attribFrom(readSettings({ ...rest, default: first }, fail));
}

import { brief, DefinitionError, type Class, type Infer } from "@attrs/kernel";
import type { Attrib } from "../attributes/types";
import type { Optional } from "../python/keywords";
import type { LegacyClass } from "./base";
import { announce, build } from "./build";
import type { ClassOptions, Flavour } from "./options";
import { refuseStrayAttribs } from "./subclass";

/** The fields that `these` declares. */
export type FieldsIn<These> = {
  -readonly [Name in keyof These]: These[Name] extends Attrib<infer Value> ? Value : Infer<These[Name]>;
};

/** A class with the fields of `these`, and a constructor that takes them. */
export type Decorated<C extends Class, These> = C extends LegacyClass
  ? [keyof These] extends [never]
    ? C
    : Extended<C, These>
  : Extended<C, These>;

/** A class whose constructor takes anything, with further fields. */
export type Extended<C extends Class, These> = LegacyClass<
  (C extends Class<infer Instance> ? Instance : never) & FieldsIn<These>
> &
  Omit<C, "prototype">;

/** The type of `attr.s` and `attr.define`: a class decorator in either flavour, or a plain function. */
export interface ClassDecorator {
  <C extends Class, These extends object = object>(
    cls: C,
    options?: Optional<ClassOptions<These>> | ClassDecoratorContext,
  ): Decorated<C, These>;
  <These extends object = object>(
    options?: Optional<ClassOptions<These>>,
  ): <C extends Class>(cls: C, context?: ClassDecoratorContext) => Decorated<C, These>;
}

type Given = Optional<ClassOptions>;

function isContext(value: unknown): value is ClassDecoratorContext {
  return typeof (value as ClassDecoratorContext | undefined)?.addInitializer === "function";
}

export function decorate(Body: unknown, context: unknown, options: Given, flavour: Flavour): Class {
  if (typeof Body !== "function" || !Body.prototype || (isContext(context) && context.kind !== "class")) {
    throw new DefinitionError(`attr.${flavour}() takes a class (got ${brief(Body)})`);
  }
  const Final = build(Body as Class, isContext(context) ? context : undefined, options, flavour);
  const finish = (): void => {
    for (const holder of [Body, Final]) refuseStrayAttribs(holder, Final);
    announce(Final);
  };
  // A standard decorator runs before the class has its static fields.
  if (isContext(context)) context.addInitializer(finish);
  else finish();
  return Final;
}

function decorator(flavour: Flavour): ClassDecorator {
  return ((first: unknown = {}, second?: unknown) =>
    typeof first === "function"
      ? decorate(first, second, isContext(second) ? {} : (second ?? {}), flavour)
      : (Body: unknown, context?: unknown) =>
          decorate(Body, context, first as Given, flavour)) as ClassDecorator;
}

/** Makes a legacy class of a class, with the defaults of Python's `attr.s`. Use the class that it returns. */
export const s: ClassDecorator = /* @__PURE__ */ decorator("s");

/** `attr.s` with `auto_attribs`. */
export const dataclass: ClassDecorator = /* @__PURE__ */ decorator("dataclass");

/** Like `attr.s`, with the defaults of Python's `attrs.define`: slots, and validation on assignment. */
export const define: ClassDecorator = /* @__PURE__ */ decorator("define");

/** Like `attr.define`, for a frozen class. */
export const frozen: ClassDecorator = /* @__PURE__ */ decorator("frozen");

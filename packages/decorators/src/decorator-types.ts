import type { AttachOptions, Class, Self } from "@attrs/kernel";

/** `unknown` where a property's type and its field's can hold the same values, or else the complaint. */
export type Agreeing<Property, Value> = [Value] extends [Property]
  ? unknown
  : [NonNullable<Property>, Extract<Value, null | undefined>] extends [Value, Property]
    ? unknown
    : { "the property's type disagrees with the field's": Value };

/** Decorates a public instance field that holds `Value`, in either flavour. */
export interface FieldDecorator<Value = unknown> {
  <This, Property>(
    value: undefined,
    context: ClassFieldDecoratorContext<This, Property> & {
      static: false;
      private: false;
    } & NoInfer<Agreeing<Property, Value>>,
  ): void;
  // A property that TypeScript calls private is not among the keys, and goes unchecked.
  <This extends object, Name extends string>(
    prototype: This,
    name: Name & NoInfer<Name extends keyof This ? Agreeing<This[Name], Value> : unknown>,
    descriptor?: undefined,
  ): void;
}

/** Decorates a public instance method of the shape `Method`, in either flavour. */
export interface HookDecorator<Method> {
  (method: Method, context: { kind: "method"; static: false; private: false }): void;
  (prototype: object, name: string, descriptor: { value?: Method }): void;
}

/** Decorates a class in either flavour, and leaves it in place. */
export type InPlaceDecorator = (Class: Class, context?: ClassDecoratorContext<never>) => void;

/** What `@define(...)` and `@frozen(...)` take: the class options of `attach`. */
export type DecoratorOptions = AttachOptions<Class<Self>>;

/** The type of `@define` and `@frozen`, which go on a class bare or with options. */
export interface DefineDecorator extends InPlaceDecorator {
  (options?: DecoratorOptions): InPlaceDecorator;
}

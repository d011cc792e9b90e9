// A class lists its plugins, and a plugin is shown the class, so these types all name each other.

import type { Source } from "../codegen/writer";
import type { Field, SetHook, Validator } from "../fields/field-types";
import type { Class, Self } from "../runtime/objects";

/** A constructor's arguments by name. */
export type NamedArguments = Readonly<Record<string, unknown>>;

/** A class's options, after presets and inheritance. */
export interface EffectiveOptions {
  readonly name: string | undefined;
  /** Inert text about the class, for tools such as `jsonSchema`. A subclass with fields of its own lacks it. */
  readonly description: string | undefined;
  readonly extends: Class | undefined;
  readonly superArgs: ((args: NamedArguments) => readonly unknown[]) | undefined;
  readonly frozen: boolean;
  readonly sealed: boolean;
  readonly positional: readonly string[];
  readonly repr: boolean;
  /** What the constructor and `evolve` do with a name that they do not know. Subclasses inherit it. */
  readonly unknownArguments: "refuse" | "ignore";
  /** `undefined` means the default: convert, then validate. */
  readonly onSet: false | readonly SetHook[] | undefined;
  /** The rules across fields, the ancestors' first. */
  readonly validators: readonly Validator<never>[];
  /** The one-off transformers, the ancestors' first. */
  readonly fieldTransformers: readonly FieldTransformer[];
  /** Every plugin that was listed, the ancestors' first, before any replaces another. */
  readonly plugins: readonly PluginHooks[];
}

/** What is known of a class before its fields are. */
export interface ClassInfo {
  /**
   * How it was made: a `"base"` to extend (`define`, `frozen`), a finished `"class"` (`makeClass`), or an
   * existing class, `"attached"` in place.
   */
  readonly form: "base" | "class" | "attached";
  readonly options: EffectiveOptions;
  /** The nearest attrs ancestor. */
  readonly parent: Definition | undefined;
  /** Whether the class descends from `Error`. Such instances compare by identity. */
  readonly isError: boolean;
  /** The plugins in force, in the order they run. */
  readonly plugins: readonly PluginHooks[];
}

/** All that the pipeline made of one class. Subclasses that declare no fields share their parent's. */
export interface Definition extends ClassInfo {
  /** The class that was generated or attached to. */
  readonly target: Class;
  readonly fields: readonly Field[];
  /** The fields before any transformer ran: what a subclass inherits. */
  readonly declarations: readonly Field[];
  /** The hooks that assignment runs, by field name. */
  readonly setHooks: ReadonlyMap<string, readonly SetHook[]>;
  /** The named arguments that the constructor takes beside the fields'. */
  readonly extraArguments: ReadonlySet<string>;
  /** What a plugin gave to `signature`, if any did. */
  readonly toArguments?: (args: NamedArguments) => unknown[];
  /** Runs the constructor's steps on an object, whatever its class. */
  readonly initialize: (this: object, args: unknown) => void;
  /** The scripts generated for the class so far. */
  readonly sources: string[];
  /** The storage behind `perClass`. */
  readonly cache: unknown[];
}

/** The class being defined, as every hook sees it. */
export interface Context extends ClassInfo {
  /** The class's name if it is known yet (`extends define(...)` runs before it is), or else its fields. */
  readonly label: string;
  /** Throws a `DefinitionError` that names the class, and the field if one is given. */
  readonly fail: (reason: string, fieldName?: string) => never;
}

/** Returns the fields that the class should have: changed, reordered, added to or fewer. */
export type FieldTransformer = (fields: readonly Field[], context: Context) => Iterable<Field>;

/** How a method or getter is emitted. */
export interface MemberOptions {
  /** Writes a `function` expression that behaves exactly as the closure does, only faster. */
  readonly source?: Source | undefined;
  /** Emit it even where a user wrote a member of this name. */
  readonly overwrite?: boolean;
}

/**
 * When a constructor step runs: `"before"` anything, as the `"main"` work (from the argument check to
 * post-init), `"after"` that, or last, to `"lock"` the instance.
 */
export type Phase = "before" | "main" | "after" | "lock";

/** How a constructor step is emitted. */
export interface StepOptions {
  /** By default `"after"`. Steps of one phase run in the order they were added. */
  readonly phase?: Phase;
  /**
   * Writes statements that behave exactly as the closure does. In scope are `this`, `args`, and `checked`,
   * which is `true` where `args` is known to have exactly the fields' arguments as its own keys.
   */
  readonly source?: Source | undefined;
}

/** What an emitter adds to. Nothing reaches the class until every emitter has succeeded. */
export interface ClassBuilder extends Context {
  readonly fields: readonly Field[];
  /** Adds a method, unless a user wrote one of this name on the class or an attrs ancestor. */
  method(
    name: string | symbol,
    closure: (this: Self, ...args: never[]) => unknown,
    options?: MemberOptions,
  ): void;
  /** Adds a getter, on the same terms as a method. */
  getter(name: string | symbol, closure: (this: Self) => unknown, options?: MemberOptions): void;
  /** Adds a static member, unless a user wrote one of this name. */
  static(name: string | symbol, value: unknown, options?: Pick<MemberOptions, "overwrite">): void;
  /** Adds a step to the constructor. */
  step(closure: (self: Self, args: NamedArguments) => void, options?: StepOptions): void;
  /** The hooks that assignment runs, by field name. A field that has an entry becomes an own accessor. */
  readonly setHooks: Map<string, SetHook[]>;
  /** Named arguments to accept beside the fields'. `evolve` passes on the properties of these names. */
  readonly extraArguments: Set<string>;
  /** Tells `evolve` and `construct` how to call a constructor that does not take one object. */
  signature(toArguments: (args: NamedArguments) => unknown[]): void;
  /** Marks an ancestor as scaffolding, which `initSubclass` must never see. */
  conceal(intermediate: Class): void;
}

/** What a plugin is at run time. `Plugin` adds what the compiler knows of it. */
export interface PluginHooks {
  /** A later plugin of the same name replaces an earlier one, in its place. */
  readonly name: string;
  /** The names of plugins that the class must also have. */
  readonly requires?: readonly string[];
  /** `false`: subclasses do not get this plugin. */
  readonly inherit?: boolean;
  /** Like `transformFields`, but it runs first, and subclasses inherit its result. */
  readonly collectFields?: FieldTransformer;
  readonly transformFields?: FieldTransformer;
  readonly emitMethods?: (cls: ClassBuilder) => void;
}

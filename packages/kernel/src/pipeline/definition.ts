import type { Field, SetHook, Validator } from "../fields/field-types";
import type { Class } from "../runtime/objects";
import type { FieldTransformer, Plugin } from "./plugin";

/** A constructor's arguments by name. */
export type NamedArguments = Readonly<Record<string, unknown>>;

/** A class's options, after presets and inheritance. */
export interface EffectiveOptions {
  readonly name: string | undefined;
  readonly extends: Class | undefined;
  readonly superArgs: ((args: NamedArguments) => readonly unknown[]) | undefined;
  readonly frozen: boolean;
  readonly sealed: boolean;
  readonly positional: readonly string[];
  readonly repr: boolean;
  /** `undefined` means the default: convert, then validate. */
  readonly onSet: false | readonly SetHook[] | undefined;
  /** The rules across fields, the ancestors' first. */
  readonly validators: readonly Validator<never>[];
  /** The one-off transformers, the ancestors' first. */
  readonly fieldTransformers: readonly FieldTransformer[];
  /** Every plugin that was listed, the ancestors' first, before any replaces another. */
  readonly plugins: readonly Plugin[];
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
  readonly plugins: readonly Plugin[];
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

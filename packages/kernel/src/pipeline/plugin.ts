import type { Source } from "../codegen/writer";
import { DefinitionError } from "../errors/errors";
import { checkOptionNames } from "../errors/unknown-names";
import type { Field, SetHook } from "../fields/field-types";
import { isFunction, type Class, type Self } from "../runtime/objects";
import type { ClassInfo, NamedArguments } from "./definition";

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

/** Lets a field of the class `Bare` that has no converter also take `Input`. Join several with `|`. */
export interface Widening<Bare = unknown, Input = unknown> {
  readonly bare: Bare;
  readonly input: Input;
}

/**
 * A feature, as a plain value.
 *
 * @typeParam Members - What it adds to the instance type.
 * @typeParam Inputs - How it widens constructor inputs.
 * @typeParam FrozenMembers - What it adds to the instance type of frozen classes only.
 */
export interface Plugin<Members = unknown, Inputs extends Widening = Widening, FrozenMembers = unknown> {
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
  readonly "~plugin"?: { members: Members; inputs: Inputs; frozenMembers: FrozenMembers };
}

/** Throws through `fail` unless the value is a well-formed plugin. */
export function checkPlugin(plugin: Plugin, fail: (reason: string) => never): void {
  if (isFunction(plugin)) fail(`has the function ${plugin.name} as a plugin: call it`);
  if (typeof plugin?.name !== "string") fail("has a plugin with no name");
  const known = ["name", "requires", "inherit", "collectFields", "transformFields", "emitMethods"];
  checkOptionNames(plugin, known, (reason) => fail(`has a plugin "${plugin.name}" that ${reason}`));
}

/** Declares a plugin. The type arguments are those of {@link Plugin}. */
export function definePlugin<Members = unknown, Inputs extends Widening = never, FrozenMembers = unknown>(
  plugin: Omit<Plugin, "~plugin">,
): NoInfer<Plugin<Members, Inputs, FrozenMembers>> {
  checkPlugin(plugin, (reason) => {
    throw new DefinitionError(`definePlugin() ${reason}`);
  });
  return plugin;
}

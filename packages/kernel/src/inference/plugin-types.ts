/**
 * What a plugin does, told to the compiler. Extend it, fill the slots that the plugin needs from those that
 * it reads, and pass the interface to `definePlugin`:
 * `interface Named extends PluginTypes { statics: { names: (keyof this["values"])[] } }`.
 */
export interface PluginTypes {
  /** Read: the specs by field name. `transformed` sees them as earlier plugins left them. */
  readonly specs: Unfilled;
  /** Read: the final fields, as an instance holds them. */
  readonly values: Unfilled;
  /** Read: the constructor's named arguments. */
  readonly args: Unfilled;
  /** The specs after this plugin's transformer. */
  readonly transformed: unknown;
  /** What it adds to instances. */
  readonly members: unknown;
  /** What it adds to the class. */
  readonly statics: unknown;
  /** Its name, where the compiler should know that a later plugin of that name replaces it. */
  readonly name: string;
  /** `false` where subclasses do not get the plugin. */
  readonly inherit: boolean;
  /**
   * Tells these types from a plain list of members. The parameter keeps one transformer from being a subtype
   * of another, which would then absorb it in an array.
   */
  readonly "~types": (transformed: unknown extends this["transformed"] ? never : this["transformed"]) => void;
}

/** A slot that the compiler fills by intersection, which leaves no trace of `{}`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type Unfilled = {};

/** One slot of a plugin's types, once the slots that it reads are filled from `Known`. */
export type Slot<Types, Name extends keyof PluginTypes, Known> = Types extends unknown
  ? (Types & Known)[Name & keyof (Types & Known)]
  : never;

/** The first type argument of a `Plugin` if it is a {@link PluginTypes}, or else `never`. */
export type AsPluginTypes<Members> = 0 extends 1 & Members ? never : Extract<Members, { "~types": unknown }>;

import type { Class, Field } from "@attrs/kernel";
import type { KeyedNode } from "../kinds/keyed/node";
import type { Job, Slot } from "../model/nodes";
import type { ClassWireOptions } from "../model/options";

/** How one field travels. */
export interface WireOptions {
  /**
   * The key in the data, which `rename` leaves alone and the constructor never sees. Of a list, the first is
   * written and all are read.
   */
  readonly key?: string | readonly [string, ...string[]] | undefined;
  /** A class's keys stand in its owner's object. A `t.record` collects the keys that no field has. */
  readonly flatten?: boolean | undefined;
  /** `false`: the field is read, and never written. */
  readonly write?: boolean | undefined;
  /** An `init: false` field is written, and never read. */
  readonly computed?: boolean | undefined;
}

/** The options carry their own implementation, so that a program without `wire()` does not. */
export interface Wiring extends WireOptions {
  /** Changes a field's slot, which has just been added to its owner like any other. */
  readonly adjust: (slot: Slot, owner: KeyedNode, job: Job) => void;
}

// `wire()` checks its own options, and the key is not added to FieldMetadata: a module that is augmented gets named
// in users' declaration files, and under pnpm a project with only @attrs/all cannot resolve @attrs/kernel.
export function wireOf(field: Field): Wiring | undefined {
  return field.metadata["attrs.wire"] as Wiring | undefined;
}

/** The static member in which `wireOptions` leaves its options. */
export const CLASS_OPTIONS = /* @__PURE__ */ Symbol.for("attrs.wireOptions");

export function classOptionsOf(Class: Class): ClassWireOptions | undefined {
  return (Class as { [CLASS_OPTIONS]?: ClassWireOptions })[CLASS_OPTIONS];
}

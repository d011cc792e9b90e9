import { brief, DefinitionError, isType, type RuntimeType } from "@attrs/kernel";
import type { Context, CodecHooks, Node } from "../model/nodes";
import { resolveOptions, type CodecOptions } from "../model/options";
import { nodeOf } from "../model/resolve";

/** A codec's options and hooks, and the contexts made of them and each call's own options. */
export class Scope {
  readonly hooks = new WeakMap<object, CodecHooks>();
  private usual: Context | undefined;
  private byFlags: Context[] = [];
  private byRename = new WeakMap<object, Context[]>();

  /** @param defaults - `undefined` for the package's own functions. */
  constructor(private readonly defaults?: CodecOptions) {}

  /** Drops all that was resolved, so that a new hook also applies to the types used before it. */
  reset(): void {
    this.usual = undefined;
    this.byFlags = [];
    this.byRename = new WeakMap();
  }

  contextFor(given: unknown, caller: string): Context {
    if (given === undefined) {
      return (this.usual ??= this.lookUp(this.defaults ?? {}));
    }
    return this.lookUp(resolveOptions(given, this.defaults ?? {}, caller));
  }

  nodeFor(type: unknown, options: unknown, caller: string): Node {
    const context = this.contextFor(options, caller);
    return context.nodes.get(type as object) ?? nodeOf(checkType(type, caller), context);
  }

  private lookUp(options: CodecOptions): Context {
    const { rename, forbidExtraKeys, coerce, omitDefaults } = options;
    const create = (compiles: Context["compiles"]): Context => ({
      ...options,
      hooks: this.hooks,
      compiles,
      nodes: new WeakMap(),
      untyped: {},
    });
    let contexts = this.byFlags;
    if (typeof rename === "function") {
      const known = this.byRename.get(rename);
      this.byRename.set(rename, (contexts = known ?? []));
      // A function written into the call is a new one every time, and not worth compiling for.
      if (!known && rename !== this.defaults?.rename) return create("never");
    }
    const index =
      (forbidExtraKeys ? 1 : 0) +
      (coerce ? 2 : 0) +
      (omitDefaults ? 4 : 0) +
      (rename === "snake_case" ? 8 : 0);
    // A class would keep the scripts of any number of passing codecs for as long as it lives.
    return (contexts[index] ??= create(this.defaults || contexts !== this.byFlags ? "quietly" : "visibly"));
  }
}

export function checkType(type: unknown, caller: string): RuntimeType {
  if (isType(type)) return type;
  const hint = type === undefined ? "; a class that is not yet defined needs t.lazy()" : "";
  throw new DefinitionError(`${caller}() takes a class or a type from t (got ${brief(type)})${hint}`);
}

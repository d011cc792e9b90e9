import { brief, DefinitionError, isType, type RuntimeType } from "@attrs/kernel";
import { nodeOf } from "../kinds/nodes";
import type { Context, CodecHooks, Node } from "../model/nodes";
import { resolveOptions, type CodecOptions } from "../model/options";

/** A codec's options and hooks, and the contexts made of them and each call's own options. */
export class Scope {
  readonly hooks = new WeakMap<object, CodecHooks>();
  private usual: Context | undefined;
  private byName = new Map<unknown, Context[]>();
  private byFunction = new WeakMap<object, Context[]>();

  /** @param defaults - `undefined` for the package's own functions. */
  constructor(private readonly defaults?: CodecOptions) {}

  /** Drops all that was resolved, so that a new hook also applies to the types used before it. */
  reset(): void {
    this.usual = undefined;
    this.byName = new Map();
    this.byFunction = new WeakMap();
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

  /** The `formatIssue` in force for a call, whose options have been checked. */
  formatterFor(given: unknown): CodecOptions["formatIssue"] {
    return (given as CodecOptions | undefined)?.formatIssue ?? this.defaults?.formatIssue;
  }

  private lookUp({ formatIssue, ...settings }: CodecOptions): Context {
    const { rename, coerce, forbidExtraKeys, omitDefaults, looseKeys, trimSubclasses } = settings;
    const create = (compiles: Context["compiles"]): Context => ({
      ...settings,
      hooks: this.hooks,
      compiles,
      nodes: new WeakMap(),
    });
    let contexts = this.byName.get(rename);
    if (typeof rename === "function") {
      const known = this.byFunction.get(rename);
      this.byFunction.set(rename, (contexts = known ?? []));
      // A function written into the call is a new one every time, and not worth compiling for.
      if (!known && rename !== this.defaults?.rename) return create("never");
    } else if (!contexts) this.byName.set(rename, (contexts = []));
    const flags = [coerce, coerce === "form", forbidExtraKeys, omitDefaults, looseKeys, trimSubclasses];
    const index = flags.reduce<number>((bits, flag) => bits * 2 + (flag ? 1 : 0), 0);
    // A class would keep the scripts of any number of passing codecs for as long as it lives.
    return (contexts[index] ??= create(
      this.defaults || typeof rename === "function" ? "quietly" : "visibly",
    ));
  }
}

export function checkType(type: unknown, caller: string): RuntimeType {
  if (isType(type)) return type;
  const hint = type === undefined ? "; a class that is not yet defined needs t.lazy()" : "";
  throw new DefinitionError(`${caller}() takes a class or a type from t (got ${brief(type)})${hint}`);
}

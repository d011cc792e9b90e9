// The standard flavour calls a decorator with (value, context); `experimentalDecorators` with (target, key, descriptor).

/** A decorated member, whichever way it was compiled. */
export interface Member {
  readonly name: string | symbol;
  /** `"field"`, `"method"`, or words for a member that is neither. */
  readonly kind: string;
  /** Something that belongs to the member's class alone, if the compiler offers any. */
  readonly holder: object | undefined;
  /** Something that all the decorators of this one member see alike, in the standard flavour. */
  readonly identity?: unknown;
}

/** Whether a decorator's second argument is the context of the standard flavour. */
export function isContext(value: unknown): value is DecoratorContext {
  return typeof (value as Partial<DecoratorContext> | null | undefined)?.addInitializer === "function";
}

/** The class's metadata. Under tsc there is none unless the runtime has `Symbol.metadata`. */
export function metadataOf(context: DecoratorContext): object | undefined {
  return (context as { metadata?: object }).metadata;
}

function experimentalKind(descriptor: PropertyDescriptor | number | undefined): string {
  if (typeof descriptor === "number") return "parameter";
  if (descriptor?.get ?? descriptor?.set) return "accessor";
  return typeof descriptor?.value === "function" ? "method" : "field";
}

/** Reads the arguments of a member decorator, or returns `undefined` if they describe no member. */
export function memberOf([target, second, descriptor]: readonly unknown[]): Member | undefined {
  if (isContext(second)) {
    if (second.kind === "class") return undefined;
    const prefix = second.static ? "static " : second.private ? "private " : "";
    const kind = second.kind === "getter" || second.kind === "setter" ? "accessor" : second.kind;
    return {
      name: second.name,
      kind: prefix + kind,
      holder: metadataOf(second),
      identity: (second.access as { has?: unknown } | undefined)?.has,
    };
  }
  if (Object(target) !== target || (typeof second !== "string" && typeof second !== "symbol"))
    return undefined;
  const kind = experimentalKind(descriptor as PropertyDescriptor | undefined);
  return typeof target === "function"
    ? { name: second, kind: `static ${kind}`, holder: target.prototype as object }
    : { name: second, kind, holder: target as object };
}

import { MAX_DEPTH, tagOf } from "@attrs/kernel";

/** A `URLSearchParams` or a `FormData`. */
export type Form = Iterable<readonly [name: string, value: unknown]>;

/** The inputs whose names start with the same keys. */
export interface Inputs {
  /** The values of those whose names end here. */
  readonly values: unknown[];
  /** The others, by their next key. That of `[]` is empty. */
  readonly parts: Map<string, Inputs>;
}

/** A first key, and then any number of `.key`, `[key]` and `[]`. */
const NESTED = /^[^.[\]]+(?:\.[^.[\]]+|\[[^[\]]*\])+$/;

export function isForm(data: unknown): data is Form {
  // Asking for the method first spares ordinary data the dearer question.
  return (
    !!(data as { getAll?: unknown } | undefined)?.getAll && /^(FormData|URLSearchParams)$/.test(tagOf(data))
  );
}

/** `lines[0].sku` has three keys. A name that is not well formed is one key. */
function keysOf(name: string): string[] {
  if (!NESTED.test(name)) return [name];
  return name.match(/[^.[\]]+|\[[^\]]*\]/g)!.map((key) => (key[0] === "[" ? key.slice(1, -1) : key));
}

/** What a browser sends for a file input in which nothing was chosen. */
function isNoFile(value: unknown): boolean {
  const { size, name } = value as { size?: number; name?: string };
  return size === 0 && !name;
}

/**
 * Sorts a form's inputs into a tree, or gives `undefined` if that would be too deep.
 *
 * @param declared - Names that are one key as they stand, as `hub.mode` may be.
 */
export function groupInputs(form: Form, declared: ReadonlySet<string>): Inputs | undefined {
  const root: Inputs = { values: [], parts: new Map() };
  for (const [name, value] of form) {
    if (isNoFile(value) || !name) continue;
    const keys = declared.has(name) ? [name] : keysOf(name);
    if (keys.length > MAX_DEPTH) return undefined;
    let inputs = root;
    for (const key of keys) {
      if (!inputs.parts.has(key)) inputs.parts.set(key, { values: [], parts: new Map() });
      inputs = inputs.parts.get(key)!;
    }
    inputs.values.push(value);
  }
  return root;
}

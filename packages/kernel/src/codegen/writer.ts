import { shared } from "../runtime/shared";

/** Puts values and names into generated code without letting either become code. */
export interface Writer {
  /** An identifier that holds `value`. */
  readonly bind: (value: unknown) => string;
  /** A string literal for `text`. */
  readonly quote: (text: string) => string;
  /** The expression that reads the property `name` of the expression `object`. */
  readonly member: (object: string, name: string) => string;
  /** An identifier for `expression`, which is evaluated once, outside the function being written. */
  readonly hoist: (expression: string) => string;
}

/** Writes a piece of generated code. */
export type Source = (w: Writer) => string;

/**
 * Evaluates the expression that `source` writes: the only door to generated code. Where evaluation is
 * forbidden or switched off it returns `undefined`, and the caller uses its closure instead. That may happen at any
 * call: Cloudflare Workers allow evaluation at start-up and refuse it in a request.
 *
 * @param label - Names the script in stack traces and debuggers.
 * @param log - Receives the script. Pass a definition's `sources` for `describe` to show it.
 */
export function compile<Result>(label: string, source: Source, log?: string[]): Result | undefined {
  const state = shared();
  if (!state.compile || state.isRefused) return undefined;
  const values: unknown[] = [];
  const hoisted: string[] = [];
  const expression = source({
    bind: (value) => `$${values.push(value) - 1}`,
    quote: JSON.stringify,
    member: (object, name) => `${object}[${JSON.stringify(name)}]`,
    hoist: (expression) => `$h${hoisted.push(`var $h${hoisted.length} = (${expression});`) - 1}`,
  });
  // The number also keeps engines from sharing inline caches between classes whose source is the same.
  const url = `attrs://${++state.scripts}/${label.replace(/[^\w.]/g, "_")}.js`;
  // Joined, since an engine would keep every piece of a concatenated string for as long as the log does.
  const script = ['"use strict";', ...hoisted, `return ${expression};`, `//# sourceURL=${url}`].join("\n");
  let make;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    make = new Function(...values.map((_, index) => `$${index}`), script) as (...values: unknown[]) => Result;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    // Platforms refuse with errors of several classes. A stack that ran out is no refusal, and next time may be better.
    state.isRefused = !(error instanceof RangeError);
    return undefined;
  }
  log?.push(script);
  return make(...values);
}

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

function canCompile(): boolean {
  const state = shared();
  if (state.compile && state.canEvaluate === undefined) {
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval
      state.canEvaluate = !!new Function("");
    } catch {
      state.canEvaluate = false;
    }
  }
  return state.compile && state.canEvaluate!;
}

/**
 * Evaluates the expression that `source` writes: the only door to generated code. Where evaluation is
 * forbidden or switched off it returns `undefined`, and the caller uses its closure instead.
 *
 * @param label - Names the script in stack traces and debuggers.
 * @param log - Receives the script. Pass a definition's `sources` for `describe` to show it.
 */
export function compile<Result>(label: string, source: Source, log?: string[]): Result | undefined {
  if (!canCompile()) return undefined;
  const values: unknown[] = [];
  const hoisted: string[] = [];
  const expression = source({
    bind: (value) => `$${values.push(value) - 1}`,
    quote: JSON.stringify,
    member: (object, name) => `${object}[${JSON.stringify(name)}]`,
    hoist: (expression) => `$h${hoisted.push(`var $h${hoisted.length} = (${expression});`) - 1}`,
  });
  // The number also keeps engines from sharing inline caches between classes whose source is the same.
  const url = `attrs://${++shared().scripts}/${label.replace(/[^\w.]/g, "_")}.js`;
  // Joined, since an engine would keep every piece of a concatenated string for as long as the log does.
  const script = ['"use strict";', ...hoisted, `return ${expression};`, `//# sourceURL=${url}`].join("\n");
  log?.push(script);
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  return (new Function(...values.map((_, index) => `$${index}`), script) as (...values: unknown[]) => Result)(
    ...values,
  );
}

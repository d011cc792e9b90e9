/** The wire form of a platform's class whose values travel as text. */
export interface TextForm {
  /** `"URL"`, `"Uint8Array"`, or a name such as `"Temporal.PlainDate"`. */
  readonly name: string;
  /** Completes "must be". */
  readonly expected: string;
  /** Gives `undefined` for text that is not in this form. */
  readonly read: (text: string) => object | undefined;
  readonly write: (value: object) => string;
}

/** Makes a `read` of a platform's parser, whose errors differ between engines and may quote the text. */
export function orUndefined(parse: (text: string) => object): TextForm["read"] {
  return (text) => {
    try {
      return parse(text);
    } catch {
      return undefined;
    }
  };
}

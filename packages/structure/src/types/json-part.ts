type Methods<T> = Extract<T[keyof T], (...args: never) => unknown>;

/** The members of an input type that JSON data can be: no bigint, and no object that has methods. */
export type JsonPart<Input> = unknown extends Input
  ? unknown
  : Input extends string | number | boolean | null
    ? Input
    : Input extends readonly unknown[]
      ? [JsonPart<Input[number]>] extends [never]
        ? never
        : { -readonly [Index in keyof Input]: JsonPart<Input[Index]> }
      : Input extends object
        ? [Methods<Input>] extends [never]
          ? { -readonly [Key in keyof Input]: Taken<Input[Key]> }
          : Input extends Iterable<infer Item>
            ? Item[] extends Input
              ? JsonPart<Item[]>
              : never
            : never
        : never;

/** The data for a schema or a converter. Where it takes no JSON at all, as `z.date()` does, it is what it takes. */
export type Taken<Input> = [JsonPart<Input>] extends [never] ? Exclude<Input, undefined> : JsonPart<Input>;

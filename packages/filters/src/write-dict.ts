import { definitionOf, type Definition, type RuntimeType, type Writer } from "@attrs/kernel";
import { enter, start, type Trail } from "./trail";

/** The outermost instance comes with no trail, and one that holds only primitives never needs it. */
export type ToDict = (self: object, trail: Trail | undefined) => unknown;

/** What the generated code calls on. */
export interface Converters {
  /** Converts any value that `parent` holds under `key`. */
  readonly any: (value: unknown, key: PropertyKey, parent: Trail) => unknown;
  readonly ofClass: (definition: Definition) => ToDict;
}

/** Expressions for where the variable `value` was found. */
interface Place {
  readonly key: string;
  readonly parent: string;
}

function withoutWrappers(type: RuntimeType | undefined): RuntimeType | undefined {
  if (typeof type !== "object") return type;
  const isWrapper = type.kind === "optional" || type.kind === "nullable" || type.kind === "refine";
  return isWrapper ? withoutWrappers(type.of[0]) : type;
}

/** Reading `constructor` first tells the engine the shape, which makes the call free. */
function writeIsExactly(w: Writer, Class: { readonly prototype: unknown }): string {
  return `value.constructor === ${w.bind(Class)} && Object.getPrototypeOf(value) === ${w.bind(Class.prototype)}`;
}

function writeArray(w: Writer, item: RuntimeType, converters: Converters): string {
  return w.hoist(`(array, trail) => {
const members = [...array];
for (let index = 0; index < members.length; index++) {
const value = members[index];
if (typeof value === "object" && value !== null) members[index] = ${writeObject(w, item, { key: "index", parent: "trail" }, converters)};
}
return members;
}`);
}

/**
 * An expression that converts `value`, an object. Where it is of the declared class, or a declared array, the
 * code for that is called at once. Types are not enforced, so anything else is looked at first.
 */
function writeObject(
  w: Writer,
  declared: RuntimeType | undefined,
  place: Place,
  converters: Converters,
): string {
  const { key, parent } = place;
  const any = `${w.bind(converters.any)}(value, ${key}, ${parent})`;
  const entering = (convert: string): string =>
    `${convert}(value, ${w.bind(enter)}(${parent}, ${key}, value))`;
  const type = withoutWrappers(declared);
  if (type === Date) return `${writeIsExactly(w, Date)} ? value : ${any}`;
  if (typeof type === "object" && type.kind === "array") {
    const convert = writeArray(w, type.of[0], converters);
    return `Array.isArray(value) && value.constructor === Array ? ${entering(convert)} : ${any}`;
  }
  const definition = typeof type === "function" ? definitionOf(type) : undefined;
  if (typeof type !== "function" || !definition) return any;
  // The class's code is fetched on first use, since two classes may each hold the other.
  const cell = w.hoist("{ convert: undefined }");
  const convert = `(${cell}.convert ??= ${w.bind(converters.ofClass)}(${w.bind(definition)}))`;
  return `${writeIsExactly(w, type)} ? ${entering(convert)} : ${any}`;
}

function writeValue(w: Writer, type: RuntimeType | undefined, place: Place, converters: Converters): string {
  return `typeof value !== "object" || value === null ? value : ${writeObject(w, type, place, converters)}`;
}

/** Writes `asDict` with no options, for one class. */
export function writeDict(w: Writer, { fields }: Definition, converters: Converters): string {
  const parent = `trail ??= ${w.bind(start)}(self)`;
  const entries = fields.map(({ name, type }) => {
    const key = w.quote(name);
    return `${key}: (value = ${w.member("self", name)}, ${writeValue(w, type, { key, parent }, converters)}),`;
  });
  return `function asDict(self, trail) {\nlet value;\nreturn {\n${entries.join("\n")}\n};\n}`;
}

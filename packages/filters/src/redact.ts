import {
  className,
  definitionOf,
  isGenerated,
  isPlainObject,
  tagOf,
  ValidationError,
  type Definition,
} from "@attrs/kernel";

type Members = Record<string, unknown>;

/** Far more than anyone reads in a log, and far less than a logger's own stack can take. */
const MAX_LEVELS = 100;

/** One call's progress. */
interface Walk {
  /** The objects that lead to the current one. */
  readonly open: Set<object>;
  /** What has been made of each finished object, so that one with many paths to it is walked once. */
  readonly done: Map<object, unknown>;
}

/** A getter, formatter or `toJSON` that throws must not lose the rest of the entry. */
function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return "<unprintable>";
  }
}

function showMembers(object: object, keys: readonly string[], walk: Walk): Members {
  return Object.fromEntries(keys.map((key) => [key, attempt(() => show((object as Members)[key], walk))]));
}

function showFields(instance: Members, { fields }: Definition, walk: Walk): Members {
  const shown = fields.flatMap(({ name, repr: format }): [string, unknown][] => {
    if (!format) return [];
    const read = (value: unknown): unknown =>
      format === true || value === undefined ? show(value, walk) : String(format(value));
    return [[name, attempt(() => read(instance[name]))]];
  });
  return Object.fromEntries(shown);
}

/** The parts in which two views of a value agree. */
function common(a: unknown, b: unknown): unknown {
  if (Array.isArray(a) && Array.isArray(b)) return a.map((item, index) => common(item, b[index]));
  if (!isPlainObject(a) || !isPlainObject(b)) return Object.is(a, b) ? a : undefined;
  const entries = Object.entries(a).map(([key, value]) => [key, common(value, b[key])] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function showInstance(instance: Members, definition: Definition, walk: Walk): unknown {
  const { toString, toJSON } = instance as { toString(): string; toJSON?: unknown };
  // Such a class has said how it wants to be seen, perhaps in order to hide something.
  if (!isGenerated(toString) && toString !== Object.prototype.toString) return toString.call(instance);
  const opaque = `${className(instance)}(...)`;
  if (!definition.options.repr) return opaque;
  const shown = showFields(instance, definition, walk);
  if (typeof toJSON !== "function") return shown;
  const json = show(toJSON.call(instance), walk);
  const hidesNothing = definition.fields.every(
    ({ name, repr }) => repr === true && typeof shown[name] !== "object",
  );
  // A logger would have called toJSON, so what that keeps back stays back too.
  return hidesNothing ? json : (common(shown, json) ?? opaque);
}

/** It has no `cause`, since what a converter or validator threw may quote a hidden value. */
function showValidationError({ name, message, stack, issues }: ValidationError): Members {
  return { name, message, stack, issues: issues.map(({ path, message }) => ({ path: [...path], message })) };
}

function showError(error: Members, definition: Definition | undefined, walk: Walk): Members {
  const usual = ["name", "message", "stack", "cause", "errors"].filter((key) => key in error);
  const isField = (key: string): boolean => !!definition?.fields.some((field) => field.name === key);
  const others = [...usual, ...Object.keys(error)].filter((key) => !isField(key));
  return { ...showMembers(error, others, walk), ...(definition && showFields(error, definition, walk)) };
}

function showMap(map: Map<unknown, unknown>, walk: Walk): unknown {
  const pairs = Array.from(map, ([key, value]) => [show(key, walk), show(value, walk)]);
  return [...map.keys()].every((key) => typeof key === "string") ? Object.fromEntries(pairs) : pairs;
}

function showObject(value: object, walk: Walk): unknown {
  const members = value as Members;
  const definition = definitionOf(value);
  const tag = tagOf(value);
  if (value instanceof ValidationError) return showValidationError(value);
  if (value instanceof Error || tag === "Error") return showError(members, definition, walk);
  if (definition) return showInstance(members, definition, walk);
  if (tag === "Array" || tag === "Set")
    return Array.from(value as Iterable<unknown>, (item) => show(item, walk));
  if (tag === "Map") return showMap(value as Map<unknown, unknown>, walk);
  const json: unknown = typeof members.toJSON === "function" ? members.toJSON.call(value) : value;
  return json === value ? showMembers(value, Object.keys(value), walk) : show(json, walk);
}

function show(value: unknown, walk: Walk): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return value;
  const { open, done } = walk;
  if (done.has(value)) return done.get(value);
  if (open.has(value) || open.size >= MAX_LEVELS) return "...";
  open.add(value);
  const shown = attempt(() => showObject(value, walk));
  open.delete(value);
  done.set(value, shown);
  return shown;
}

/**
 * Any value as plain data for a JSON logger, with no more of an instance than its repr shows: a field with
 * `repr: false` is left out, at any depth. Errors keep their message and stack, and a cycle shows as `"..."`.
 * It never throws.
 */
export function redact(value: unknown): unknown {
  return show(value, { open: new Set(), done: new Map() });
}

import { className, DefinitionError, formatPath, type Class } from "@attrs/kernel";
import { isContext, memberOf, metadataOf, type Member } from "./flavours";
import { leave, take, waitingOn } from "./pending";
import { mayDeclareField } from "./source-text";

/** A member's name, and what its decorator noted about it. */
export interface Marked<Note> {
  readonly name: string;
  readonly note: Note;
}

/** Carries notes from member decorators to the class decorator. */
export interface Collector<Note> {
  /**
   * Makes a decorator for public instance fields or methods.
   *
   * @param label - The decorator as messages name it: `"@field"`.
   */
  mark(label: string, kind: "field" | "method", note: Note): (...args: unknown[]) => unknown;
  /**
   * Takes the notes on a class's own members; call it once, with the class decorator's arguments. Fields
   * are in source order, and so are methods. A decorator on the wrong kind of member is a `DefinitionError`.
   */
  collect(Class: Class, context?: unknown): Marked<Note>[];
}

interface Entry<Note> extends Omit<Member, "holder"> {
  readonly label: string;
  readonly expected: string;
  readonly note: Note;
  /** The class that collected the entry, the member that it left to another class, and its own fields before this one. */
  claim?: { readonly Owner: Class; readonly earlier: readonly Entry<Note>[] };
  /** Whether an instance of that class has been seen to have the field. */
  isConfirmed?: true;
}

function fail(owner: object, name: string | symbol | undefined, reason: string): never {
  throw new DefinitionError(`${formatPath(name === undefined ? [] : [name], className(owner))} ${reason}`);
}

/**
 * Where a class's own members start in the list that all classes with no holder share. Those before may belong to a
 * class that is still being decorated, one of whose decorators defines this class.
 */
function ownStart(Owner: Class, entries: readonly Omit<Member, "holder">[]): number {
  const fields = new Map<string, unknown>();
  const mayBeOwn = ({ name, kind, identity }: Omit<Member, "holder">): boolean => {
    if (kind === "method") return name in (Owner.prototype as object);
    if (kind !== "field" || typeof name !== "string") return true;
    if (!fields.has(name)) fields.set(name, identity);
    return fields.get(name) === identity && mayDeclareField(Owner, name);
  };
  let start = entries.length;
  while (start > 0 && mayBeOwn(entries[start - 1]!)) start--;
  return start;
}

/**
 * For authors of decorators: gathers a class's decorated members in the standard flavour, with or without
 * `Symbol.metadata`, and under `experimentalDecorators`. Collectors of one name share their notes.
 *
 * @param classDecorator - The class decorator as messages name it: `"@define"`.
 * @param onFirstInstance - Called as a marked field is first initialised; in the standard flavour only.
 */
export function createCollector<Note>(
  classDecorator: string,
  onFirstInstance?: (instance: object) => void,
): Collector<Note> {
  const key = Symbol.for(`attrs.marked.${classDecorator}`);
  const orphaned = (label: string): string => `has ${label}, but its class lacks ${classDecorator}`;
  const strayed = (Owner: Class, { label, name }: Entry<Note>): never =>
    fail(
      Owner,
      undefined,
      `was given the ${label} on "${String(name)}" of a class before it, which lacks ${classDecorator}`,
    );

  // With no metadata, only an instance can show which class a field belongs to.
  function confirm(entry: Entry<Note>, instance: object): void {
    const { claim } = entry;
    if (!claim || !(instance instanceof claim.Owner)) fail(instance, entry.name, orphaned(entry.label));
    const stray = claim.earlier.find(
      (other) =>
        !other.claim ||
        (other.claim.Owner === claim.Owner && !other.isConfirmed && other.name !== entry.name),
    );
    if (stray) strayed(claim.Owner, stray);
    onFirstInstance?.(instance);
    entry.isConfirmed = true;
  }

  return {
    mark:
      (label, expected, note) =>
      (...args) => {
        const member = memberOf(args);
        if (!member) throw new DefinitionError(`${label} goes on a ${expected} of a class`);
        // Misuse is reported by the class decorator, which can name the class.
        const { holder, ...description } = member;
        const entry: Entry<Note> = { ...description, label, expected, note };
        leave(holder, key, entry);
        if (!isContext(args[1]) || member.kind !== "field") return undefined;
        return function (this: object, value: unknown) {
          if (!entry.isConfirmed) confirm(entry, this);
          return value;
        };
      },

    collect(Owner, context) {
      const prototype = Owner.prototype as object;
      const holder = isContext(context) ? metadataOf(context) : prototype;
      const waiting = waitingOn<Entry<Note>>(holder, key);
      const entries = take<Entry<Note>>(holder, key, holder ? 0 : ownStart(Owner, waiting));
      const [inherited] = (holder as Record<symbol, Entry<Note>[] | undefined> | undefined)?.[key] ?? [];
      if (inherited) fail(Owner, inherited.name, `is inherited and ${orphaned(inherited.label)}`);
      const fields = waiting.slice(-1);
      return entries.map((entry) => {
        const { name, kind, label, expected, note } = entry;
        if (kind !== expected || typeof name !== "string") {
          const found = kind === expected ? `${kind} named by a symbol` : kind;
          const article = /^[aeiou]/.test(found) ? "an" : "a";
          fail(Owner, name, `is ${article} ${found}, but ${label} goes on a public instance ${expected}`);
        }
        entry.claim = { Owner, earlier: [...fields] };
        if (kind === "field") fields.push(entry);
        return { name, note };
      });
    },
  };
}

import { className, DefinitionError, formatPath, type Class } from "@attrs/kernel";
import { isContext, memberOf, metadataOf, type Member } from "./flavours";
import { leave, take } from "./pending";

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
  /** The class that collected the entry, and the fields that it collected before this one. */
  claim?: { readonly Owner: Class; readonly earlier: readonly Entry<Note>[] };
  /** Whether an instance of that class has been seen to have the field. */
  isConfirmed?: true;
}

function fail(owner: object, name: string | symbol | undefined, reason: string): never {
  throw new DefinitionError(`${formatPath(name === undefined ? [] : [name], className(owner))} ${reason}`);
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
    const stray = claim.earlier.find((other) => !other.isConfirmed && other.name !== entry.name);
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
        const entry: Entry<Note> = { name: member.name, kind: member.kind, label, expected, note };
        leave(member.holder, key, entry);
        if (!isContext(args[1]) || member.kind !== "field") return undefined;
        return function (this: object, value: unknown) {
          if (!entry.isConfirmed) confirm(entry, this);
          return value;
        };
      },

    collect(Owner, context) {
      const prototype = Owner.prototype as object;
      const holder = isContext(context) ? metadataOf(context) : prototype;
      const entries = take<Entry<Note>>(holder, key);
      const [inherited] = (holder as Record<symbol, Entry<Note>[] | undefined> | undefined)?.[key] ?? [];
      if (inherited) fail(Owner, inherited.name, `is inherited and ${orphaned(inherited.label)}`);
      const fields: Entry<Note>[] = [];
      return entries.map((entry) => {
        const { name, kind, label, expected, note } = entry;
        if (kind !== expected || typeof name !== "string") {
          const found = kind === expected ? `${kind} named by a symbol` : kind;
          const article = /^[aeiou]/.test(found) ? "an" : "a";
          fail(Owner, name, `is ${article} ${found}, but ${label} goes on a public instance ${expected}`);
        }
        if (kind === "method" && !(name in prototype)) strayed(Owner, entry);
        entry.claim = { Owner, earlier: [...fields] };
        if (kind === "field") fields.push(entry);
        return { name, note };
      });
    },
  };
}

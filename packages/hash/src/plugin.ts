import { deepHash, mixHash, readKey, writeKey } from "@attrs/compare";
import {
  checkOptions,
  compile,
  definePlugin,
  DefinitionError,
  isGenerated,
  type ClassBuilder,
  type Field,
  type Plugin,
  type Writer,
} from "@attrs/kernel";
import { withCache, type HashCode } from "./cache";

/** What {@link hash} adds to instances. */
export interface Hashable {
  /** A 32-bit integer on which equal instances agree, within one process. */
  hashCode(): number;
}

/** The options of {@link hash}. */
export interface HashOptions {
  /** Compute each instance's hash once, on first use. What it covers must then never change. */
  readonly cache?: boolean | undefined;
  /** Allow a class that is not frozen. An instance that changes while it is a key is lost to its map. */
  readonly unsafe?: boolean | undefined;
}

interface Plan {
  readonly fields: readonly Field[];
  /** Keeps apart the instances of two classes that hold the same values. */
  readonly salt: number;
  /** The `equals` last seen to be a generated one. */
  trusted: unknown;
}

/** Whether a user wrote `equals` and no `hashCode`. The fields then say nothing about which are equal. */
function hasOwnEquality(self: { equals?: unknown; hashCode?: unknown }, plan: Plan): boolean {
  if (self.equals && !isGenerated(self.equals)) return isGenerated(self.hashCode);
  plan.trusted = self.equals;
  return false;
}

/** An integer needs no hash of its own, since the salt is random already. */
function isWord(key: unknown): key is number {
  return typeof key === "number" && (key | 0) === key;
}

/** Mixes twice, so that no change in one field can be undone by a fixed change in the next. */
function fold(code: number, word: number): number {
  return mixHash(mixHash(code, word), 1);
}

function hashOver(plan: Plan): HashCode {
  return function (this: { equals?: unknown }) {
    if (this.equals !== plan.trusted && hasOwnEquality(this, plan)) return 0;
    let code = plan.salt;
    for (let index = 0; index < plan.fields.length; index++) {
      const key = readKey(this, plan.fields[index]!, "eq");
      code = fold(code, isWord(key) ? key : deepHash(key));
    }
    return code;
  };
}

function writeHash(w: Writer, plan: Plan): string {
  const steps = plan.fields.map(
    (field) => `key = ${writeKey(w, "this", field, "eq")};
code = ${w.bind(fold)}(code, ${w.bind(isWord)}(key) ? key : ${w.bind(deepHash)}(key));`,
  );
  return `function hashCode() {
if (this.equals !== ${w.bind(plan)}.trusted && ${w.bind(hasOwnEquality)}(this, ${w.bind(plan)})) return 0;
let key, code = ${w.bind(plan.salt)};
${steps.join("\n")}
return code;
}`;
}

function emitHashCode(cls: ClassBuilder, { cache, unsafe }: HashOptions): void {
  // Any function hashes by identity, so a new one is a fresh number.
  const fresh = (): number => deepHash(() => {});
  if (cls.isError) {
    const code = withCache(cls, function (this: { equals?: unknown }) {
      return this.equals && !isGenerated(this.equals) ? 0 : fresh();
    });
    return cls.method("hashCode", code);
  }
  if (!cls.options.frozen && !unsafe) {
    cls.fail(
      "is mutable, so its hash could change while it is a key: freeze it, or use hash({ unsafe: true })",
    );
  }
  const fields = cls.fields.filter((field) => field.hash);
  for (const { name, eq } of fields) if (!eq) cls.fail("cannot have hash without eq", name);
  const plan: Plan = { fields, salt: fresh(), trusted: undefined };
  const source = (w: Writer): string => writeHash(w, plan);
  if (!cache) return cls.method("hashCode", hashOver(plan), { source });
  cls.method("hashCode", withCache(cls, compile(`${cls.label}.hashCode`, source) ?? hashOver(plan)));
}

/**
 * Adds `hashCode`, over the fields and keys that `equals` compares, less those with `hash: false`.
 * Requires `eq()`, and a frozen class unless `unsafe` is set. A descendant of `Error` hashes by identity.
 */
export function hash(options: HashOptions = {}): Plugin<Hashable, never> {
  checkOptions(options, { cache: "boolean", unsafe: "boolean" }, (reason) => {
    throw new DefinitionError(`hash() ${reason}`);
  });
  const { cache, unsafe } = options;
  return definePlugin<Hashable>({
    name: "hash",
    requires: ["eq"],
    emitMethods: (cls) => emitHashCode(cls, { cache, unsafe }),
  });
}

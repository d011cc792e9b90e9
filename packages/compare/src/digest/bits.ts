import { randomBits, walkState } from "../walk/state";

/** Folds one more word into a running hash. The order of the words matters. */
export function mixHash(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Hashes 32 bits so that every bit of them, and of the seed, reaches every bit of the result. */
export function hashWord(word: number): number {
  return mixHash(mixHash(walkState().seed, word), 0x3c6ef372);
}

const float = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ (() => new Int32Array(float.buffer))();

export function hashNumber(value: number): number {
  // -0 goes this way too.
  if ((value | 0) === value) return hashWord(value | 0);
  // NaN has many bit patterns.
  if (value !== value) return hashWord(0x7ff80000);
  float[0] = value;
  return mixHash(hashWord(halves[0]!), halves[1]!);
}

export function hashString(value: string): number {
  let hash = mixHash(~walkState().seed, value.length);
  for (let index = 0; index < value.length; index++) hash = mixHash(hash, value.charCodeAt(index));
  return hash;
}

export function hashIdentity(value: object): number {
  const { identities } = walkState();
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = randomBits()));
  return hash;
}

/** Hashes a primitive or a function. */
export function hashAtom(value: unknown): number {
  if (typeof value === "string") return hashString(value);
  if (typeof value === "number") return hashNumber(value);
  if (typeof value === "boolean") return hashWord(value ? 0x5bd1e995 : 0x1b873593);
  return hashRareAtom(value);
}

function hashRareAtom(value: unknown): number {
  if (typeof value === "function") return hashIdentity(value);
  if (typeof value === "bigint") return ~hashString(value.toString(16));
  if (typeof value === "symbol") return ~hashString(value.description ?? "");
  return hashWord(value === null ? 0x27d4eb2f : 0x165667b1);
}

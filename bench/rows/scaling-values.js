import { eq, equals } from "@attrs/compare";
import { hash, HashMap } from "@attrs/hash";
import { frozen } from "@attrs/kernel";
import { sink } from "../measure.js";

class Cell extends frozen({ x: Number, y: Number }, { plugins: [eq()] }) {}
class Key extends frozen({ x: Number, y: Number }, { plugins: [eq(), hash()] }) {}

const grid = (Class, size) =>
  Array.from({ length: size }, (_, i) => new Class({ x: i % 1000, y: Math.floor(i / 1000) }));

/** The small side works on ten separate inputs, so a ratio of 1 is linear and one of 10 is quadratic. */
function scaling(name, size, prepare) {
  const tenths = Array.from({ length: 10 }, () => prepare(size / 10));
  const small = `10 x ${(size / 10).toLocaleString("en")}`;
  return {
    name,
    baseline: small,
    operations: size,
    rounds: 5,
    sides: { [small]: () => tenths.forEach((run) => run()), attrs: prepare(size) },
  };
}

function compareSets(size) {
  const cells = grid(Cell, size);
  const a = new Set(grid(Cell, size));
  // A prime stride visits every member, in an order unlike the other Set's.
  const b = new Set(cells.map((_, i) => cells[(i * 7919) % size]));
  return () => {
    if (!equals(a, b)) throw new Error("the Sets must be equal");
  };
}

const fill = (Class) => (size) => {
  const keys = grid(Key, size);
  return () => {
    const map = new Class();
    for (let i = 0; i < size; i++) map.set(keys[i], i);
    sink[0] = map.size;
  };
};

const filling = scaling("Fill a HashMap with 1,000,000 keys, per key", 1_000_000, fill(HashMap));
// The engine's own Map, which goes by identity, shows how much of the growth is the memory's.
const native = scaling("", 1_000_000, fill(Map)).sides;
filling.sides["native Map, 10 x 100,000"] = native[filling.baseline];
filling.sides["native Map, 1,000,000"] = native.attrs;

export default [
  scaling("Compare two Sets of 50,000 instances with no hash(), per member", 50_000, compareSets),
  filling,
];

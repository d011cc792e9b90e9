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

function equalByHand(a, b) {
  const keyOf = ({ x, y }) => y * 1000 + x;
  const keys = new Set();
  for (const cell of a) keys.add(keyOf(cell));
  for (const cell of b) if (!keys.has(keyOf(cell))) return false;
  return a.size === b.size;
}

const compareSets = (equals) => (size) => {
  const cells = grid(Cell, size);
  const a = new Set(grid(Cell, size));
  // A prime stride visits every member, in an order unlike the other Set's.
  const b = new Set(cells.map((_, i) => cells[(i * 7919) % size]));
  return () => {
    if (!equals(a, b)) throw new Error("the Sets must be equal");
  };
};

const fill = (Class) => (size) => {
  const keys = grid(Key, size);
  return () => {
    const map = new Class();
    for (let i = 0; i < size; i++) map.set(keys[i], i);
    sink[0] = map.size;
  };
};

/** Adds the same work done without attrs, which shows how much of the growth is the memory's. */
function beside(label, name, size, prepare, prepareOther) {
  const row = scaling(name, size, prepare);
  const other = scaling(name, size, prepareOther).sides;
  row.sides[`${label}, ${row.baseline}`] = other[row.baseline];
  row.sides[`${label}, ${size.toLocaleString("en")}`] = other.attrs;
  return row;
}

export default [
  beside(
    "by hand",
    "Compare two Sets of 50,000 instances with no hash(), per member",
    50_000,
    compareSets(equals),
    compareSets(equalByHand),
  ),
  beside("native Map", "Fill a HashMap with 1,000,000 keys, per key", 1_000_000, fill(HashMap), fill(Map)),
];

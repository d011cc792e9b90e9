import { configure, define, frozen } from "@attrs/kernel";
import { median } from "./measure.js";

const COUNT = 200_000;
const fields = { id: Number, name: String, email: String, age: Number, rank: Number, active: Boolean };

class Hand {
  constructor({ id, name, email, age, rank, active }) {
    this.id = id;
    this.name = name;
    this.email = email;
    this.age = age;
    this.rank = rank;
    this.active = active;
  }
}

function bytesEach(Class) {
  const make = (id) => new Class({ id, name: "a", email: "b", age: 1, rank: 2, active: true });
  const kept = Array.from({ length: COUNT }, (_, id) => (id < 100 ? make(id) : null));
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = used();
  for (let id = 0; id < COUNT; id++) kept[id] = make(id);
  return Math.round((used() - before) / kept.length);
}

/** The heap that one instance of six fields holds, in bytes, by kind of class. Needs --expose-gc. */
export function measureHeap() {
  const classes = {
    "hand-written": Hand,
    attrs: class extends define(fields) {},
    "attrs, frozen": class extends frozen(fields) {},
  };
  configure({ compile: false });
  classes["attrs, no evaluation"] = class extends define(fields) {};
  configure({ compile: true });
  // Garbage from earlier work may go during a sample, and make it read low.
  const steadily = (Class) => median(Array.from({ length: 5 }, () => bytesEach(Class)));
  return Object.fromEntries(Object.entries(classes).map(([name, Class]) => [name, steadily(Class)]));
}

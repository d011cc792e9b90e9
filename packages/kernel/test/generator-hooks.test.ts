import { define, field, setters } from "@attrs/kernel";
import { expect, test } from "vitest";

function logging(name, log) {
  return function* (value, { name: key }, self) {
    log.push(`${name} before ${self[key]}`);
    yield value + 1;
    log.push(`${name} after ${self[key]}`);
  };
}

const counter = (onSet, options = {}) =>
  new (class Counter extends define({ n: field(Number, { onSet, ...options }) }) {})({ n: 0 });

test.each([
  ["a list", (...hooks) => hooks],
  ["setters.pipe", setters.pipe],
])("generators in %s run around the store, and resume last first", (_, join) => {
  const log = [];
  const instance = counter(join(logging("a", log), (n) => n * 10, logging("b", log)));
  instance.n = 1;
  expect(log).toEqual(["a before 0", "b before 0", "b after 21", "a after 21"]);
});

test("a class's hook may be one", () => {
  const log = [];
  const instance = new (define({ n: Number }, { onSet: logging("a", log) }))({ n: 0 });
  instance.n = 1;
  expect(log).toEqual(["a before 0", "a after 2"]);
});

test("where a later hook refuses, nothing is stored, and the generator is closed", () => {
  const log = [];
  function* guarded(value) {
    try {
      yield value;
      log.push("stored");
    } finally {
      log.push("closed");
    }
  }
  const instance = counter([guarded, setters.validate], { validator: (n) => n >= 0 });
  expect(() => (instance.n = -1)).toThrow("Counter.n is invalid");
  expect([instance.n, log]).toEqual([0, ["closed"]]);
});

test.each([
  [0, "did not yield"],
  [2, "yielded more than once"],
])("one that yields %d times is an error", (times, fault) => {
  const instance = counter(function* (value) {
    yield* Array(times).fill(value);
  });
  expect(() => (instance.n = 1)).toThrow(`Counter.n has an onSet generator that ${fault}`);
});

test("a plain hook may return a generator as the value", () => {
  const items = (function* () {})();
  const instance = counter(() => items);
  instance.n = 1;
  expect(instance.n).toBe(items);
});

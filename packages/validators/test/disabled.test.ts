import { ArgumentError, configure, define, field, validate } from "@attrs/kernel";
import { checkTypes, disabled, ge, getDisabled, setDisabled } from "@attrs/validators";
import { afterEach, expect, test } from "vitest";

class Stock extends define(
  { count: field(Number, { converter: Math.trunc, validator: ge(0) }), name: field(String, { default: "" }) },
  { plugins: [checkTypes()], validator: (self) => self.count < 100 },
) {}

afterEach(() => setDisabled(false));

test("switches off every kind of validation, and leaves converters on", () => {
  setDisabled(true);
  const stock = new Stock({ count: 100.5, name: 5 as any });
  stock.count = -1.5;
  validate(stock);
  expect({ ...stock }).toEqual({ count: -1, name: 5 });
  setDisabled(false);
  expect(() => validate(stock)).toThrow("Stock.count must be >= 0");
});

test("is the kernel's switch", () => {
  configure({ validators: false });
  expect(getDisabled()).toBe(true);
});

test("disabled returns the result, and nests", () => {
  const states = disabled(() => [disabled(getDisabled), getDisabled()]);
  expect([...states, getDisabled()]).toEqual([true, true, false]);
});

test.each([true, false])("disabled puts back the state %s after a throw", (before) => {
  setDisabled(before);
  expect(() => disabled(() => new Stock({} as any))).toThrow(ArgumentError);
  expect(getDisabled()).toBe(before);
});

test("disabled refuses an async function or a generator without starting it", () => {
  let hasRun = false;
  expect(() => disabled(async () => (hasRun = true))).toThrow("takes a synchronous function");
  expect(() =>
    disabled(function* () {
      yield 1;
    }),
  ).toThrow("takes a synchronous function");
  expect([hasRun, getDisabled()]).toEqual([false, false]);
});

test("disabled refuses a function that returns a Promise", () => {
  expect(() => disabled(() => Promise.resolve())).toThrow("returns a Promise");
  expect(getDisabled()).toBe(false);
});

test("bad arguments change nothing", () => {
  expect(() => setDisabled("false" as any)).toThrow('takes true or false (got "false")');
  expect(() => (disabled as any)()).toThrow("takes a function");
  expect(getDisabled()).toBe(false);
});

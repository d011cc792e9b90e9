import * as kernel from "@attrs/kernel";

/**
 * Real programs have many classes, which makes every call site that a library shares megamorphic.
 * This defines forty of different shapes, and hands instances of each to `use` until the engine has noticed.
 */
export function crowd(options, use) {
  for (let shape = 0; shape < 40; shape++) {
    const names = Array.from({ length: 2 + (shape % 6) }, (_, index) => `field${shape}x${index}`);
    const declare = (index) => (index ? Number : kernel.field(Number, { validator: (value) => value >= 0 }));
    const fields = Object.fromEntries(names.map((name, index) => [name, declare(index)]));
    const Class = class extends kernel.define(fields, options) {};
    for (let round = 0; round < 300; round++) {
      const args = Object.fromEntries(names.map((name) => [name, round]));
      use(new Class(args), args, Class);
    }
  }
}

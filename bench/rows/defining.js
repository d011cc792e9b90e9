import { eq } from "@attrs/compare";
import { hash } from "@attrs/hash";
import { configure, field, frozen } from "@attrs/kernel";
import { ge } from "@attrs/validators";
import { Schema } from "effect";
import * as z from "zod";
import { sink } from "../measure.js";

const COUNT = 1000;
let serial = 0;

/** Defines classes of six fields, with names that no engine has seen before, and uses each once. */
function defining(types, make) {
  return () => {
    for (let i = 0; i < COUNT; i++) {
      const names = Array.from({ length: 6 }, (_, index) => `f${serial++}x${index}`);
      const fields = Object.fromEntries(types().map((type, index) => [names[index], type]));
      const args = Object.fromEntries(
        [i, "a", "b", 1, 0.5, true].map((value, index) => [names[index], value]),
      );
      sink[i] = make(fields, args);
    }
  };
}

const ours = (options, compile = true) => {
  const types = () => [Number, String, String, field(Number, { validator: ge(0) }), Number, Boolean];
  const run = defining(types, (fields, args) => new (class extends frozen(fields, options) {})(args));
  return () => {
    configure({ compile });
    run();
  };
};

export default [
  {
    name: "Define and first use a class, of 1,000",
    baseline: "Zod",
    must: 1,
    aim: "Effect Schema.Class",
    charted: true,
    operations: COUNT,
    rounds: 7,
    sides: {
      Zod: defining(
        () => [z.number(), z.string(), z.string(), z.number().gte(0), z.number(), z.boolean()],
        (fields, args) => z.object(fields).parse(args),
      ),
      attrs: ours({}),
      "attrs, with eq and hash": ours({ plugins: [eq(), hash()] }),
      "attrs, no evaluation": ours({}, false),
      "Effect Schema.Class": defining(
        () => {
          const { Number, String, Boolean } = Schema;
          return [Number, String, String, Number.check(Schema.isGreaterThanOrEqualTo(0)), Number, Boolean];
        },
        (fields, args) => new (class extends Schema.Class("Made")(fields) {})(args),
      ),
    },
  },
];

import "reflect-metadata";
import { configure, define, field, frozen, t } from "@attrs/kernel";
import { precompile, structure, unstructure } from "@attrs/structure";
import { ge } from "@attrs/validators";
import { type } from "arktype";
import { instanceToPlain, plainToInstance, Type } from "class-transformer";
import { IsArray, IsBoolean, IsNumber, IsString, ValidateNested, validateSync } from "class-validator";
import { Schema } from "effect";
import assert from "node:assert/strict";
import * as v from "valibot";
import { z } from "zod";
import { crowd } from "../crowd.js";
import { HandOrder, HandThread } from "../hand-written.js";
import { loop, sink, vary } from "../measure.js";

const useBothWays = (instance, args, Class) => (sink[0] = unstructure(structure(args, Class)));
crowd({}, useBothWays);

// Two shapes, each one object of six fields that holds ten of four. The inputs alternate between them.
const SHAPES = [
  {
    outer: { id: "number", customer: "string", email: "string", paid: "boolean", total: "number" },
    list: "lines",
    inner: { sku: "string", qty: "number", price: "number", gift: "boolean" },
  },
  {
    outer: { title: "string", views: "number", open: "boolean", author: "string", score: "number" },
    list: "replies",
    inner: { votes: "number", text: "string", edited: "boolean", user: "string" },
  },
];

const mapValues = (kinds, make) =>
  Object.fromEntries(Object.entries(kinds).map(([key, kind]) => [key, make(kind, key)]));
const fill = (kinds, n) =>
  mapValues(
    kinds,
    (kind, key) =>
      ({ number: /price|total/.test(key) ? n + 0.5 : n, string: `${key} ${n}`, boolean: n % 3 === 0 })[kind],
  );
const inputs = vary((n) => {
  const { outer, list, inner } = SHAPES[n & 1];
  const items = Array.from({ length: 10 }, (_, index) => fill(inner, n + index));
  return JSON.parse(JSON.stringify({ ...fill(outer, n), [list]: items }));
});

/** Declares both shapes in one library's terms. */
const declare = (scalars, object, array) =>
  SHAPES.map(({ outer, list, inner }) => {
    const fields = (kinds) => mapValues(kinds, (kind) => scalars[kind]);
    return object({ ...fields(outer), [list]: array(object(fields(inner))) });
  });

const scalars = { string: String, number: Number, boolean: Boolean };
const validated = { ...scalars, number: field(Number, { validator: ge(0) }) };
const classes = (definer, kinds = scalars) =>
  declare(kinds, (fields) => class extends definer(fields) {}, t.array);

// What runs where evaluation is forbidden.
configure({ compile: false });
crowd({}, useBothWays);
const closureClasses = classes(define);
closureClasses.forEach((Class) => precompile(Class));
configure({ compile: true });

const zodScalars = { string: z.string(), number: z.number(), boolean: z.boolean() };
const zodValidated = { ...zodScalars, number: z.number().gte(0) };
const zod = (kinds = zodScalars, object = z.object) => declare(kinds, object, z.array);
const compiled = (schemas) => schemas.map((each) => z.compile(each, { strict: true }));
const zodReadonly = () => zod(zodScalars, (fields) => z.object(fields).readonly());

const valibot = declare({ string: v.string(), number: v.number(), boolean: v.boolean() }, v.object, v.array);
const ark = declare({ string: "string", number: "number", boolean: "boolean" }, type, (item) => item.array());
let named = 0;
const effectClasses = declare(
  { string: Schema.String, number: Schema.Number, boolean: Schema.Boolean },
  (fields) => class extends Schema.Class(`Class${named++}`)(fields) {},
  Schema.Array,
);
const decorated = declare(
  { string: [IsString()], number: [IsNumber()], boolean: [IsBoolean()] },
  (fields) => {
    const Class = class {};
    for (const [key, decorators] of Object.entries(fields))
      for (const decorate of decorators) decorate(Class.prototype, key);
    return Class;
  },
  (Item) => [IsArray(), ValidateNested({ each: true }), Type(() => Item)],
);

function transformAndValidate(Class, data) {
  const instance = plainToInstance(Class, data);
  assert.equal(validateSync(instance).length, 0);
  return instance;
}

// Only the last 32 results stay alive. With a whole batch of them V8 may, by chance, start to allocate one
// side's objects in the old generation, which makes that side twenty times slower.
const KEPT = 31;

/** A side that evaluates `call` with each shape's `T` in turn. It has been seen to give back all of the data. */
function side(call, [even, odd], data = inputs) {
  const on = (shape) => call.replace(/\bT\b/, shape).replace(/\bdata\b/, "data[i % data.length]");
  const functions = { structure, unstructure, v, transformAndValidate, instanceToPlain };
  const run = loop(`i & 1 ? ${on("odd")} : ${on("even")}`, { even, odd, data, ...functions }, "", KEPT);
  run();
  const results = sink.slice(0, KEPT + 1);
  assert.deepEqual(JSON.parse(JSON.stringify(results)), inputs.slice(-results.length));
  return Object.assign(run, { results });
}

const [STRUCTURE, PARSE] = ["structure(data, T)", "T.parse(data)"];

const reading = {
  "z.compile": side(PARSE, compiled(zod())),
  attrs: side(STRUCTURE, classes(define)),
  "attrs, no evaluation": side(STRUCTURE, closureClasses),
  "hand-written": side("T.from(data)", [HandOrder, HandThread]),
  // It checks the data in place and builds nothing.
  ArkType: side("T.assert(data)", ark),
  Zod: side(PARSE, zod()),
  Valibot: side("v.parse(T, data)", valibot),
  "Effect Schema.Class": side(
    "T(data)",
    effectClasses.map((Class) => Schema.decodeUnknownSync(Class)),
  ),
  "class-validator": side("transformAndValidate(T, data)", decorated),
};

const writing = (call, from, types = []) => side(call, types, reading[from].results);

export default [
  {
    name: "structure, one object holding ten",
    baseline: "z.compile",
    must: 1.75,
    aim: 1,
    charted: true,
    sides: reading,
    views: [
      {
        name: "No evaluation: structure, one object holding ten",
        side: "attrs, no evaluation",
        baseline: "Valibot",
        must: 1,
        aim: 0.6,
      },
    ],
  },
  {
    name: "structure into frozen classes",
    baseline: "Zod .readonly()",
    sides: {
      "Zod .readonly()": side(PARSE, zodReadonly()),
      attrs: side(STRUCTURE, classes(frozen)),
      "z.compile of the same": side(PARSE, compiled(zodReadonly())),
    },
  },
  {
    name: "structure into mutable classes with validators",
    baseline: "Zod",
    sides: {
      Zod: side(PARSE, zod(zodValidated)),
      attrs: side(STRUCTURE, classes(define, validated)),
      "attrs, frozen": side(STRUCTURE, classes(frozen, validated)),
      "attrs, onSet: false": side(
        STRUCTURE,
        classes((fields) => define(fields, { onSet: false }), validated),
      ),
      "z.compile": side(PARSE, compiled(zod(zodValidated))),
    },
  },
  {
    name: "unstructure, one object holding ten",
    baseline: "hand-written, no checks",
    sides: {
      "hand-written, no checks": writing("data.toData()", "hand-written"),
      attrs: writing("unstructure(data)", "attrs"),
      "attrs, no evaluation": writing("unstructure(data)", "attrs, no evaluation"),
      "Effect Schema.Class": writing(
        "T(data)",
        "Effect Schema.Class",
        effectClasses.map((Class) => Schema.encodeSync(Class)),
      ),
      "class-transformer": writing("instanceToPlain(data)", "class-validator"),
    },
  },
];

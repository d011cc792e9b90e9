import "reflect-metadata";
import { configure, define, frozen, t } from "@attrs/kernel";
import { structure, unstructure } from "@attrs/structure";
import { instanceToPlain, plainToInstance, Type } from "class-transformer";
import { IsArray, IsBoolean, IsNumber, IsString, ValidateNested, validateSync } from "class-validator";
import { Schema } from "effect";
import assert from "node:assert/strict";
import * as v from "valibot";
import { z } from "zod";
import { crowd } from "../crowd.js";
import { BATCH, sink, vary } from "../measure.js";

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
const [Order, Thread] = declare(scalars, (fields) => class extends define(fields) {}, t.array);
const [FrozenOrder, FrozenThread] = declare(scalars, (fields) => class extends frozen(fields) {}, t.array);
// What runs where evaluation is forbidden. A class's reader and writer are made on first use.
configure({ compile: false });
crowd({}, useBothWays);
const [ClosureOrder, ClosureThread] = declare(scalars, (fields) => class extends define(fields) {}, t.array);
[ClosureOrder, ClosureThread].forEach((Class, index) => unstructure(structure(inputs[index], Class)));
configure({ compile: true });

const [zodOrder, zodThread] = declare(
  { string: z.string(), number: z.number(), boolean: z.boolean() },
  z.object,
  z.array,
);
const [compiledOrder, compiledThread] = [zodOrder, zodThread].map((each) =>
  z.compile(each, { strict: true }),
);
const [valibotOrder, valibotThread] = declare(
  { string: v.string(), number: v.number(), boolean: v.boolean() },
  v.object,
  v.array,
);
let named = 0;
const effectClasses = declare(
  { string: Schema.String, number: Schema.Number, boolean: Schema.Boolean },
  (fields) => class extends Schema.Class(`Class${named++}`)(fields) {},
  Schema.Array,
);
const [decodeOrder, decodeThread] = effectClasses.map((Class) => Schema.decodeUnknownSync(Class));
const [encodeOrder, encodeThread] = effectClasses.map((Class) => Schema.encodeSync(Class));
const [DecoratedOrder, DecoratedThread] = declare(
  { string: [IsString()], number: [IsNumber()], boolean: [IsBoolean()] },
  (fields) => {
    const Class = class {};
    for (const [key, decorators] of Object.entries(fields))
      for (const decorate of decorators) decorate(Class.prototype, key);
    return Class;
  },
  (Item) => [IsArray(), ValidateNested({ each: true }), Type(() => Item)],
);

function fail() {
  throw new TypeError("invalid");
}

class HandLine {
  constructor(sku, qty, price, gift) {
    this.sku = sku;
    this.qty = qty;
    this.price = price;
    this.gift = gift;
  }
  static from(data) {
    if (typeof data !== "object" || data === null) fail();
    const { sku, qty, price, gift } = data;
    if (
      typeof sku !== "string" ||
      !Number.isFinite(qty) ||
      !Number.isFinite(price) ||
      typeof gift !== "boolean"
    )
      fail();
    return new HandLine(sku, qty, price, gift);
  }
}

class HandOrder {
  constructor(id, customer, email, paid, total, lines) {
    this.id = id;
    this.customer = customer;
    this.email = email;
    this.paid = paid;
    this.total = total;
    this.lines = lines;
  }
  static from(data) {
    if (typeof data !== "object" || data === null) fail();
    const { id, customer, email, paid, total, lines } = data;
    if (!Number.isFinite(id) || typeof customer !== "string" || typeof email !== "string") fail();
    if (typeof paid !== "boolean" || !Number.isFinite(total) || !Array.isArray(lines)) fail();
    return new HandOrder(id, customer, email, paid, total, lines.map(HandLine.from));
  }
  toData() {
    const { id, customer, email, paid, total } = this;
    return {
      id,
      customer,
      email,
      paid,
      total,
      lines: this.lines.map(({ sku, qty, price, gift }) => ({ sku, qty, price, gift })),
    };
  }
}

class HandReply {
  constructor(votes, text, edited, user) {
    this.votes = votes;
    this.text = text;
    this.edited = edited;
    this.user = user;
  }
  static from(data) {
    if (typeof data !== "object" || data === null) fail();
    const { votes, text, edited, user } = data;
    if (
      !Number.isFinite(votes) ||
      typeof text !== "string" ||
      typeof edited !== "boolean" ||
      typeof user !== "string"
    )
      fail();
    return new HandReply(votes, text, edited, user);
  }
}

class HandThread {
  constructor(title, views, open, author, score, replies) {
    this.title = title;
    this.views = views;
    this.open = open;
    this.author = author;
    this.score = score;
    this.replies = replies;
  }
  static from(data) {
    if (typeof data !== "object" || data === null) fail();
    const { title, views, open, author, score, replies } = data;
    if (typeof title !== "string" || !Number.isFinite(views) || typeof open !== "boolean") fail();
    if (typeof author !== "string" || !Number.isFinite(score) || !Array.isArray(replies)) fail();
    return new HandThread(title, views, open, author, score, replies.map(HandReply.from));
  }
  toData() {
    const { title, views, open, author, score } = this;
    return {
      title,
      views,
      open,
      author,
      score,
      replies: this.replies.map(({ votes, text, edited, user }) => ({ votes, text, edited, user })),
    };
  }
}

function transformAndValidate(Class, data) {
  const instance = plainToInstance(Class, data);
  return validateSync(instance).length ? fail() : instance;
}

// Only the last 32 results stay alive. With a whole batch of them V8 may, by chance, start to allocate one
// side's objects in the old generation, which makes that side twenty times slower.
const KEPT = 31;

const reading = {
  "z.compile (plain objects)"() {
    for (let i = 0; i < BATCH; i++)
      sink[i & KEPT] = i & 1 ? compiledThread.parse(inputs[i]) : compiledOrder.parse(inputs[i]);
  },
  attrs() {
    for (let i = 0; i < BATCH; i++)
      sink[i & KEPT] = i & 1 ? structure(inputs[i], Thread) : structure(inputs[i], Order);
  },
  "attrs, frozen"() {
    for (let i = 0; i < BATCH; i++)
      sink[i & KEPT] = i & 1 ? structure(inputs[i], FrozenThread) : structure(inputs[i], FrozenOrder);
  },
  "attrs, no evaluation"() {
    for (let i = 0; i < BATCH; i++)
      sink[i & KEPT] = i & 1 ? structure(inputs[i], ClosureThread) : structure(inputs[i], ClosureOrder);
  },
  "hand-written"() {
    for (let i = 0; i < BATCH; i++)
      sink[i & KEPT] = i & 1 ? HandThread.from(inputs[i]) : HandOrder.from(inputs[i]);
  },
  "Zod (plain objects)"() {
    for (let i = 0; i < BATCH; i++)
      sink[i & KEPT] = i & 1 ? zodThread.parse(inputs[i]) : zodOrder.parse(inputs[i]);
  },
  "Valibot (plain objects)"() {
    for (let i = 0; i < BATCH; i++)
      sink[i & KEPT] = i & 1 ? v.parse(valibotThread, inputs[i]) : v.parse(valibotOrder, inputs[i]);
  },
  "Effect Schema.Class"() {
    for (let i = 0; i < BATCH; i++) sink[i & KEPT] = i & 1 ? decodeThread(inputs[i]) : decodeOrder(inputs[i]);
  },
  "class-validator"() {
    for (let i = 0; i < BATCH; i++)
      sink[i & KEPT] = transformAndValidate(i & 1 ? DecoratedThread : DecoratedOrder, inputs[i]);
  },
};

/** Runs a side, and makes sure that it gives back all of the data. */
function resultsOf(side) {
  sink.fill(undefined);
  side();
  const results = sink.slice(0, KEPT + 1);
  assert.deepEqual(JSON.parse(JSON.stringify(results)), inputs.slice(-results.length));
  return results;
}

const made = mapValues(reading, resultsOf);
const {
  attrs: ours,
  "attrs, no evaluation": plain,
  "hand-written": theirs,
  "Effect Schema.Class": effects,
  "class-validator": decorated,
} = made;

const writing = {
  "hand-written (no checks)"() {
    for (let i = 0; i < BATCH; i++) sink[i & KEPT] = theirs[i & KEPT].toData();
  },
  attrs() {
    for (let i = 0; i < BATCH; i++) sink[i & KEPT] = unstructure(ours[i & KEPT]);
  },
  "attrs, no evaluation"() {
    for (let i = 0; i < BATCH; i++) sink[i & KEPT] = unstructure(plain[i & KEPT]);
  },
  "Effect Schema.Class"() {
    for (let i = 0; i < BATCH; i++)
      sink[i & KEPT] = i & 1 ? encodeThread(effects[i & KEPT]) : encodeOrder(effects[i & KEPT]);
  },
  "class-transformer"() {
    for (let i = 0; i < BATCH; i++) sink[i & KEPT] = instanceToPlain(decorated[i & KEPT]);
  },
};
Object.values(writing).forEach(resultsOf);

export default [
  {
    name: "structure, one object holding ten",
    baseline: "z.compile (plain objects)",
    must: 1.75,
    aim: 1,
    charted: true,
    sides: reading,
  },
  { name: "unstructure, one object holding ten", baseline: "hand-written (no checks)", sides: writing },
];

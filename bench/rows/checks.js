import { toDate, toInt } from "@attrs/converters";
import * as decorators from "@attrs/decorators";
import { attach, field, frozen, t } from "@attrs/kernel";
import {
  checkTypes,
  deepIterable,
  ge,
  le,
  lt,
  matches,
  maxLen,
  minLen,
  oneOf,
  optional,
  or,
} from "@attrs/validators";
import { crowd } from "../crowd.js";
import { BATCH, sink, vary } from "../measure.js";

crowd({ frozen: true, plugins: [checkTypes()] }, (instance) => (sink[0] = instance));

// Validators of one kind share their code, so it must have met other kinds of value first.
class Mixed extends frozen(
  {
    when: field(Date, { validator: ge(new Date(0)) }),
    id: field(BigInt, { validator: [ge(0n), le(1e9)] }),
    names: field(t.set(String), { validator: [minLen(1), deepIterable(ge("a"))] }),
    pairs: t.array(t.tuple(String, t.nullable(Boolean))),
  },
  { plugins: [checkTypes()] },
) {}
for (let id = 0n; id < 5000n; id++)
  sink[0] = new Mixed({ when: new Date(), id, names: new Set(["b"]), pairs: [["a", null]] });

const STATES = ["new", "paid", "shipped"];
const SKU = /^[A-Z]{3}-\d+$/;
const lines = vary((i) => ({
  sku: `TEA-${i}`,
  name: `name ${i}`,
  quantity: i % 99,
  discount: i % 3 ? null : i / 7,
  state: STATES[i % 3],
  sizes: [i, i + 1, i + 2, i + 3],
}));

function assure(isValid) {
  if (!isValid) throw new TypeError("invalid");
}

class Validated extends frozen({
  sku: field(String, { validator: matches(/[A-Z]{3}-\d+/) }),
  name: field(String, { validator: [minLen(1), maxLen(40)] }),
  quantity: field(Number, { validator: [ge(0), le(99)] }),
  discount: field(t.nullable(Number), { validator: optional(ge(0)) }),
  state: field(String, { validator: oneOf(STATES) }),
  sizes: field(t.array(Number), { validator: deepIterable(ge(0)) }),
}) {}

class HandValidated {
  constructor({ sku, name, quantity, discount, state, sizes }) {
    this.sku = sku;
    this.name = name;
    this.quantity = quantity;
    this.discount = discount;
    this.state = state;
    this.sizes = sizes;
    assure(SKU.test(sku) && name.length >= 1 && name.length <= 40 && quantity >= 0 && quantity <= 99);
    assure((discount === null || discount >= 0) && STATES.includes(state));
    for (const size of sizes) assure(size >= 0);
    Object.freeze(this);
  }
}

class Typed extends frozen(
  {
    sku: String,
    name: String,
    quantity: Number,
    discount: t.nullable(Number),
    state: t.enum(STATES),
    sizes: t.array(Number),
  },
  { plugins: [checkTypes()] },
) {}

class HandTyped {
  constructor({ sku, name, quantity, discount, state, sizes }) {
    this.sku = sku;
    this.name = name;
    this.quantity = quantity;
    this.discount = discount;
    this.state = state;
    this.sizes = sizes;
    assure(typeof sku === "string" && typeof name === "string" && typeof quantity === "number");
    assure(
      (discount === null || typeof discount === "number") && STATES.includes(state) && Array.isArray(sizes),
    );
    for (const size of sizes) assure(typeof size === "number");
    Object.freeze(this);
  }
}

// The first alternative fails, and does so inside a combinator.
class Either extends frozen({ n: field(Number, { validator: or([ge(-9), lt(0)], ge(0)) }) }) {}
class HandEither {
  constructor({ n }) {
    this.n = n;
    assure((n >= -9 && n < 0) || n >= 0);
    Object.freeze(this);
  }
}
const numbers = vary((n) => ({ n }));

const texts = vary((i) => ({ count: String(i * 37), when: new Date(i * 1e9).toISOString() }));
class Converted extends frozen({
  count: field(Number, { converter: toInt }),
  when: field(Date, { converter: toDate }),
}) {}
class HandConverted {
  constructor({ count, when }) {
    this.count = Number(count);
    this.when = new Date(when);
    assure(Number.isSafeInteger(this.count) && !Number.isNaN(this.when.getTime()));
    Object.freeze(this);
  }
}

// What the decorators leave under experimentalDecorators, with useDefineForClassFields.
class Item {
  sku;
  name;
  quantity;
  constructor(args) {
    decorators.init(this, args, Item);
  }
}
attach(Item, { sku: String, name: String, quantity: Number });
class Offer extends Item {
  discount;
  state;
  sizes;
  constructor(args) {
    super(args);
    decorators.init(this, args, Offer);
  }
}
attach(Offer, { discount: t.nullable(Number), state: String, sizes: t.array(Number) });

class HandItem {
  constructor(args) {
    this.sku = args.sku;
    this.name = args.name;
    this.quantity = args.quantity;
  }
}
class HandOffer extends HandItem {
  constructor(args) {
    super(args);
    this.discount = args.discount;
    this.state = args.state;
    this.sizes = args.sizes;
  }
}

const row = (name, byHand, attrs) => ({
  name,
  baseline: "hand-written",
  sides: { "hand-written": byHand, attrs },
});

export default [
  row(
    "Construct frozen, with eight ready validators",
    () => {
      for (let i = 0; i < BATCH; i++) sink[i] = new HandValidated(lines[i]);
    },
    () => {
      for (let i = 0; i < BATCH; i++) sink[i] = new Validated(lines[i]);
    },
  ),
  row(
    "Construct frozen, with checkTypes()",
    () => {
      for (let i = 0; i < BATCH; i++) sink[i] = new HandTyped(lines[i]);
    },
    () => {
      for (let i = 0; i < BATCH; i++) sink[i] = new Typed(lines[i]);
    },
  ),
  row(
    "Construct frozen, with or() over a list that fails",
    () => {
      for (let i = 0; i < BATCH; i++) sink[i] = new HandEither(numbers[i]);
    },
    () => {
      for (let i = 0; i < BATCH; i++) sink[i] = new Either(numbers[i]);
    },
  ),
  row(
    "Construct frozen, with toInt and toDate (by hand: Number and Date)",
    () => {
      for (let i = 0; i < BATCH; i++) sink[i] = new HandConverted(texts[i]);
    },
    () => {
      for (let i = 0; i < BATCH; i++) sink[i] = new Converted(texts[i]);
    },
  ),
  row(
    "Construct a subclass in the decorator form",
    () => {
      for (let i = 0; i < BATCH; i++) sink[i] = new HandOffer(lines[i]);
    },
    () => {
      for (let i = 0; i < BATCH; i++) sink[i] = new Offer(lines[i]);
    },
  ),
];

import { cached } from "@attrs/cached-property";
import { compare, eq, equals, order } from "@attrs/compare";
import { asDict } from "@attrs/filters";
import { hash, HashMap, hashOf } from "@attrs/hash";
import { configure, frozen, t } from "@attrs/kernel";
import { Data as DataClass } from "dataclass";
import { Data, Equal } from "effect";
import { deepEqual } from "fast-equals";
import Immutable from "immutable";
import { crowd } from "../crowd.js";
import { loop, sink, vary } from "../measure.js";

const plugins = [eq(), order(), hash()];

// Each library meets forty other classes first.
const crowded = new HashMap();
const peers = new Map();
for (const compile of [false, true]) {
  configure({ compile });
  crowd({ frozen: true, plugins }, (instance, args, Class) => {
    const twin = new Class(args);
    sink[0] = [
      instance.equals(twin),
      equals([instance], [twin]),
      compare(instance, twin),
      hashOf([instance]),
    ];
    sink[1] = [asDict(instance), crowded.set(instance, 1).get(twin)];
    if (!peers.has(Class)) {
      cached(
        Object.defineProperty(Class.prototype, "total", { get: () => 1, configurable: true }).constructor,
        "total",
      );
      peers.set(Class, [Immutable.Record(args), dataClassOf(args), class extends Data.Class {}]);
    }
    const [Record, Plain, Effect] = peers.get(Class);
    sink[2] = [
      instance.total,
      Record(args).equals(Record(args)),
      Immutable.Map().set(Record(args), 1).get(Record(args)),
    ];
    sink[3] = [
      Plain.create(args).equals(Plain.create(args)),
      Equal.equals(new Effect(args), new Effect(args)),
    ];
    sink[4] = [deepEqual(instance, twin), Record(args).hashCode()];
  });
}

function dataClassOf(defaults) {
  return class extends DataClass {
    constructor(token) {
      Object.assign(super(token), defaults);
    }
  };
}

/** The same class twice: compiled, and as it runs where evaluation is forbidden. */
function bothPaths(fields) {
  return [false, true]
    .map((compile) => {
      configure({ compile });
      return class extends frozen(fields, { plugins }) {};
    })
    .reverse();
}

const userFields = { id: Number, name: String, email: String, age: Number, score: Number, active: Boolean };
const [User, ClosureUser] = bothPaths(userFields);
const [Box, ClosureBox] = bothPaths({ x: Number, y: Number, z: Number, w: Number, h: Number, d: Number });
const [Point] = bothPaths({ x: Number, y: Number });
const [Place, ClosurePlace] = bothPaths({
  id: Number,
  name: String,
  at: Point,
  tags: t.array(String),
  rank: Number,
  open: Boolean,
});

class HandUser {
  constructor({ id, name, email, age, score, active }) {
    this.id = id;
    this.name = name;
    this.email = email;
    this.age = age;
    this.score = score;
    this.active = active;
    Object.freeze(this);
  }
  equals(other) {
    return (
      other instanceof HandUser &&
      this.id === other.id &&
      this.name === other.name &&
      this.email === other.email &&
      this.age === other.age &&
      this.score === other.score &&
      this.active === other.active
    );
  }
  toDict() {
    return {
      id: this.id,
      name: this.name,
      email: this.email,
      age: this.age,
      score: this.score,
      active: this.active,
    };
  }
}

class HandBox {
  constructor({ x, y, z, w, h, d }) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
    this.h = h;
    this.d = d;
    Object.freeze(this);
  }
  equals(other) {
    return (
      other instanceof HandBox &&
      this.x === other.x &&
      this.y === other.y &&
      this.z === other.z &&
      this.w === other.w &&
      this.h === other.h &&
      this.d === other.d
    );
  }
}

class HandPoint {
  constructor({ x, y }) {
    this.x = x;
    this.y = y;
    Object.freeze(this);
  }
  equals(other) {
    return other instanceof HandPoint && this.x === other.x && this.y === other.y;
  }
}

class HandPlace {
  constructor({ id, name, at, tags, rank, open }) {
    this.id = id;
    this.name = name;
    this.at = at;
    this.tags = tags;
    this.rank = rank;
    this.open = open;
    Object.freeze(this);
  }
  equals(other) {
    return (
      other instanceof HandPlace &&
      this.id === other.id &&
      this.name === other.name &&
      this.at.equals(other.at) &&
      this.tags.length === other.tags.length &&
      this.tags.every((tag, index) => tag === other.tags[index]) &&
      this.rank === other.rank &&
      this.open === other.open
    );
  }
  toDict() {
    const { id, name, at, tags, rank, open } = this;
    return { id, name, at: { x: at.x, y: at.y }, tags: [...tags], rank, open };
  }
}

// A twin's strings are the very same ones, so that comparing text does not hide the cost of the method.
const names = vary((i) => `User ${i}`);
const emails = vary((i) => `user${i}@example.com`);
const user = (i, last = 0) => ({
  id: i,
  name: names[i],
  email: emails[i],
  age: i % 90,
  score: i / 7,
  active: (i + last) % 2 === 0,
});
const box = (i, last = 0) => ({ x: i % 32, y: i >> 5, z: i % 5, w: i % 7, h: 3, d: i + last });
const place =
  (At) =>
  (i, last = 0) => ({
    id: i,
    name: names[i],
    at: At({ x: i, y: i % 9 }),
    tags: ["a", names[i], "c"],
    rank: i % 5,
    open: (i + last) % 2 === 0,
  });

const build = (Class) => (args) => new Class(args);

/** Three pairs in four are equal; the others differ in their last field. */
function comparing(make, argsOf, expression = "a[i].equals(b[i])", bindings = {}) {
  const a = vary((i) => make(argsOf(i)));
  const b = vary((i) => make(argsOf(i, i % 4 ? 0 : 1)));
  const side = loop(expression, { a, b, ...bindings });
  side();
  if (sink.some((result, i) => result !== (i % 4 !== 0)))
    throw new Error(`${expression} gave a wrong answer`);
  return side;
}

function equalsRow(name, argsOf, Hand, Compiled, Closures) {
  const Plain = dataClassOf(argsOf(0));
  return {
    name,
    baseline: "hand-written",
    must: 1.3,
    aim: 1,
    sides: {
      "hand-written": comparing(build(Hand), argsOf),
      attrs: comparing(build(Compiled), argsOf),
      "attrs, no evaluation": comparing(build(Closures), argsOf),
      dataclass: comparing((args) => Plain.create(args), argsOf),
      "fast-equals": comparing(build(Hand), argsOf, "deepEqual(a[i], b[i])", { deepEqual }),
      // Effect remembers the answer for each pair of objects, so this times its cache.
      "Effect Data.Class": comparing(build(class extends Data.Class {}), argsOf, "equals(a[i], b[i])", {
        equals: Equal.equals,
      }),
      "Immutable Record": comparing(Immutable.Record(argsOf(0)), argsOf),
    },
  };
}

function hashRow(name, argsOf, Compiled, Closures) {
  const hashing = (make, expression = "a[i].hashCode()") =>
    loop(expression, { a: vary((i) => make(argsOf(i))) });
  return {
    name,
    baseline: "Immutable Record",
    must: 0.5,
    aim: 0.2,
    sides: {
      // A Record keeps no hash of its own: each call computes it.
      "Immutable Record": hashing(Immutable.Record(argsOf(0))),
      attrs: hashing(build(Compiled)),
      "attrs, no evaluation": hashing(build(Closures)),
    },
  };
}

/** Keys are looked up by an equal twin, never by the object that was stored. */
function mapRows(shape, argsOf, Compiled) {
  const keysOf = (make) => vary((i) => make(argsOf(i)));
  const sides = (side) => ({
    "Immutable Map, Record keys": side(() => Immutable.Map().asMutable(), Immutable.Record(argsOf(0))),
    attrs: side(() => new HashMap(), build(Compiled)),
    "Immutable Map, attrs keys": side(() => Immutable.Map().asMutable(), build(Compiled)),
  });
  const get = (empty, make) => {
    const map = keysOf(make).reduce((map, key, i) => map.set(key, i), empty());
    return loop("map.get(keys[i])", { map, keys: keysOf(make) });
  };
  const set = (empty, make) =>
    loop("map.set(keys[i], i)", { empty, keys: keysOf(make) }, "const map = empty()");
  const row = { baseline: "Immutable Map, Record keys", must: 0.5, aim: 0.2 };
  return [
    { ...row, name: `HashMap get, ${shape}`, sides: sides(get) },
    { ...row, name: `HashMap set, ${shape}`, sides: sides(set) },
  ];
}

function asDictRow(name, hand, compiled, closures) {
  asDict(compiled(0));
  // `asDict` is compiled on first use, not at definition.
  configure({ compile: false });
  asDict(closures(0));
  configure({ compile: true });
  const converting = (make, expression) => {
    const a = vary(make);
    // If the first results all survive, V8 allocates the rest as long-lived, and that cost hides all others.
    const discard = loop(`void (${expression})`, { asDict, a });
    for (let round = 0; round < 500; round++) discard();
    return loop(expression, { asDict, a });
  };
  return {
    name,
    baseline: "hand-written",
    sides: {
      "hand-written": converting(hand, "a[i].toDict()"),
      attrs: converting(compiled, "asDict(a[i])"),
      "attrs, no evaluation": converting(closures, "asDict(a[i])"),
    },
  };
}

class HandSquare {
  #area;
  constructor({ side }) {
    this.side = side;
    Object.freeze(this);
  }
  get area() {
    return (this.#area ??= this.side ** 2);
  }
}
const [Square, ClosureSquare] = [false, true]
  .map((compile) => {
    configure({ compile });
    return class extends frozen({ side: Number }) {
      get area() {
        return this.side ** 2;
      }
      static {
        cached(this, "area");
      }
    };
  })
  .reverse();
const reading = (Class) => loop("a[i].area", { a: vary((side) => new Class({ side })) });
const readingOnce = (Class) => loop("new Class({ side: i }).area", { Class });

const [handPlace, attrsPlace] = [place(build(HandPoint)), place(build(Point))];

export default [
  { ...equalsRow("equals, six mixed fields", user, HandUser, User, ClosureUser), charted: true },
  equalsRow("equals, six integers", box, HandBox, Box, ClosureBox),
  {
    name: "equals, six fields with an instance and an array",
    baseline: "hand-written",
    must: 1.3,
    aim: 1,
    sides: {
      "hand-written": comparing(build(HandPlace), handPlace),
      attrs: comparing(build(Place), attrsPlace),
      "attrs, no evaluation": comparing(build(ClosurePlace), attrsPlace),
      "fast-equals": comparing(build(HandPlace), handPlace, "deepEqual(a[i], b[i])", { deepEqual }),
    },
  },
  { ...hashRow("hashCode uncached, six mixed fields", user, User, ClosureUser), charted: true },
  hashRow("hashCode uncached, six integers", box, Box, ClosureBox),
  ...mapRows("six mixed fields", user, User),
  ...mapRows("six integers", box, Box),
  asDictRow(
    "asDict, six mixed fields",
    (i) => new HandUser(user(i)),
    (i) => new User(user(i)),
    (i) => new ClosureUser(user(i)),
  ),
  asDictRow(
    "asDict, six fields with an instance and an array",
    (i) => new HandPlace(handPlace(i)),
    (i) => new Place(attrsPlace(i)),
    (i) => new ClosurePlace(attrsPlace(i)),
  ),
  {
    name: "Read a cached property",
    baseline: "hand-written",
    sides: {
      "hand-written": reading(HandSquare),
      attrs: reading(Square),
      "attrs, no evaluation": reading(ClosureSquare),
    },
  },
  {
    name: "Construct, and read a cached property for the first time",
    baseline: "hand-written",
    sides: { "hand-written": readingOnce(HandSquare), attrs: readingOnce(Square) },
  },
];

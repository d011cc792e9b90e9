import { configure, define, evolve, field, frozen, t } from "@attrs/kernel";
import { ge } from "@attrs/validators";
import { Data as DataClass } from "dataclass";
import { Data, Schema } from "effect";
import Immutable from "immutable";
import assert from "node:assert";
import { crowd } from "../crowd.js";
import { loop, sink, vary } from "../measure.js";

crowd({}, (instance, args) => (sink[0] = [evolve(instance, args), ...Object.values(instance)]));
crowd({ frozen: true }, (instance, args) => (sink[0] = evolve(instance, args)));

// Each row works on two shapes in turn: six fields of mixed types, and six with two defaults.
const users = vary((i) => ({
  id: i,
  name: `User ${i}`,
  email: `u${i}@example.com`,
  age: i % 90,
  score: i / 7,
  active: i % 2 === 0,
}));
const tasks = vary((i) => ({
  title: `Task ${i}`,
  owner: users[i],
  rank: i % 5,
  tags: ["a"],
  done: i % 3 === 0,
}));

function handWritten(setAge, setRank, finish = "") {
  // Evaluated, so that each row has classes of its own, as it has of every library.
  const source = `"use strict"; // ${Math.random()}
    const slot = Symbol();
    const check = (value) => { if (!(typeof value === "number" && value >= 0)) throw new RangeError(); return value; };
    const accessor = { get() { return this[slot]; }, set(value) { this[slot] = check(value); }, enumerable: true, configurable: true };
    class User {
      ${setAge.includes("#") ? "#age; static accessor = { get() { return this.#age; }, set(value) { this.#age = check(value); }, enumerable: true, configurable: true };" : ""}
      constructor({ id, name, email, age, score, active }) {
        this.id = id; this.name = name; this.email = email; ${setAge}; this.score = score; this.active = active; ${finish}
      }
      withAge(age) { return new User({ id: this.id, name: this.name, email: this.email, age, score: this.score, active: this.active }); }
    }
    class Task {
      ${setRank.includes("#") ? "#rank; static accessor = { get() { return this.#rank; }, set(value) { this.#rank = check(value); }, enumerable: true, configurable: true };" : ""}
      constructor({ title, owner, rank, tags, done = false, note = "" }) {
        this.title = title; this.owner = owner; ${setRank}; this.tags = tags; this.done = done; this.note = note; ${finish}
      }
      withRank(rank) { return new Task({ title: this.title, owner: this.owner, rank, tags: this.tags, done: this.done, note: this.note }); }
    }
    return { User, Task };`;
  return new Function(source)();
}
const hand = (set, finish) => handWritten(set("age", "User"), set("rank", "Task"), finish);
const plainly = (name) => `this.${name} = ${name}`;
const checking = (name) => `this.${name} = check(${name})`;
const overHidden = (name) =>
  `Object.defineProperty(this, slot, { value: check(${name}), writable: true }); Object.defineProperty(this, "${name}", accessor)`;
const overPrivate = (name, Class) =>
  `this.#${name} = check(${name}); Object.defineProperty(this, "${name}", ${Class}.accessor)`;

function ours(declare, options = {}, compile = true) {
  configure({ compile });
  const checked = field(Number, options);
  class User extends declare({
    id: Number,
    name: String,
    email: String,
    age: checked,
    score: Number,
    active: Boolean,
  }) {}
  class Task extends declare({
    title: String,
    owner: Object,
    rank: checked,
    tags: t.array(String),
    done: field(Boolean, { default: false }),
    note: field(String, { default: "" }),
  }) {}
  // `evolve` is compiled on first use.
  evolve(new User(users[0]));
  evolve(new Task(tasks[0]));
  configure({ compile: true });
  return { User, Task };
}

const records = () => ({
  User: Immutable.Record(users[0]),
  Task: Immutable.Record({ ...tasks[0], note: "" }),
});
const effectData = () => ({ User: class extends Data.Class {}, Task: class extends Data.Class {} });
function effectSchema() {
  const { Number, String, Boolean, Unknown, optionalKey } = Schema;
  const checked = Number.check(Schema.isGreaterThanOrEqualTo(0));
  const user = { id: Number, name: String, email: String, age: checked, score: Number, active: Boolean };
  const task = {
    title: String,
    owner: Unknown,
    rank: checked,
    tags: Unknown,
    done: Boolean,
    note: optionalKey(String),
  };
  return {
    User: class extends Schema.Class("User")(user) {},
    Task: class extends Schema.Class("Task")(task) {},
  };
}
function dataclasses() {
  class User extends DataClass {
    id = 0;
    name = "";
    email = "";
    age = 0;
    score = 0;
    active = false;
  }
  class Task extends DataClass {
    title = "";
    owner = null;
    rank = 0;
    tags = [];
    done = false;
    note = "";
  }
  return { User, Task };
}

const both = (user, task) => `i & 1 ? ${user} : ${task}`;
const CONSTRUCT = both("new User(users[i])", "new Task(tasks[i])");
const CREATE = both("User.create(users[i])", "Task.create(tasks[i])");
const LITERAL = both(
  'new User({ id: i, name: "a", email: "b", age: i & 63, score: 0.5, active: true })',
  'new Task({ title: "a", owner: users, rank: i & 7, tags: tasks, done: true })',
);

function constructing(classes, expression = CONSTRUCT) {
  const side = loop(expression, { ...classes, users, tasks });
  side();
  assert.deepEqual([sink[2].rank, sink[3].age], [2, 3]);
  return side;
}

function onInstances(classes, expression, create = CONSTRUCT) {
  constructing(classes, create);
  return loop(expression, { made: [...sink], evolve });
}

const READ = both("made[i].age + made[i].id", "made[i].rank + made[i].title.length");
const EVOLVE = both("evolve(made[i], { age: i })", "evolve(made[i], { rank: i })");
const validated = { validator: ge(0) };

/** Our classes, compiled and with evaluation forbidden, as two sides. */
const oursTwice = (side, declare, options) => ({
  attrs: side(ours(declare, options)),
  "attrs, no evaluation": side(ours(declare, options, false)),
});
const row = (name, must, aim, sides) => ({ name, baseline: "hand-written", must, aim, sides });
const charted = (...args) => ({ ...row(...args), charted: true });

export default [
  {
    ...charted("Construct", 1.6, 1.2, {
      "hand-written": constructing(hand(plainly)),
      ...oursTwice(constructing, define),
      "Effect Data.Class": constructing(effectData()),
      "Immutable Record": constructing(records()),
      dataclass: constructing(dataclasses(), CREATE),
    }),
    views: [
      {
        name: "No evaluation: construct",
        side: "attrs, no evaluation",
        baseline: "Effect Data.Class",
        must: 2,
        aim: 1.1,
      },
    ],
  },
  // Here an engine need not allocate the hand-written class's argument at all. Looking for unknown keys needs it.
  row("Construct from a literal at the call", 1.6, 1.2, {
    "hand-written": constructing(hand(plainly), LITERAL),
    attrs: constructing(ours(define), LITERAL),
    "Effect Data.Class": constructing(effectData(), LITERAL),
  }),
  row('Construct from a literal, unknownArguments: "ignore"', 1.15, 1, {
    "hand-written": constructing(hand(plainly), LITERAL),
    attrs: constructing(
      ours((fields) => define(fields, { unknownArguments: "ignore" })),
      LITERAL,
    ),
  }),
  charted("Construct frozen, with a validator", 1.5, 1.1, {
    "hand-written": constructing(hand(checking, "Object.freeze(this)")),
    ...oursTwice(constructing, frozen, validated),
    "Effect Schema.Class": constructing(effectSchema()),
  }),
  row("Construct mutable, with a validator", 1.5, 1, {
    "hand-written": constructing(hand(overHidden)),
    ...oursTwice(constructing, define, validated),
    "hand-written on #private (fails behind a Proxy)": constructing(hand(overPrivate)),
  }),
  row("Read a field", 1.1, 1, {
    "hand-written": onInstances(hand(plainly), READ),
    ...oursTwice((classes) => onInstances(classes, READ), define),
    "Immutable Record": onInstances(records(), READ),
  }),
  row("Read a field that validates on assignment", 1.1, 1, {
    "hand-written": onInstances(hand(overHidden), READ),
    ...oursTwice((classes) => onInstances(classes, READ), define, validated),
  }),
  charted("evolve, frozen", 2.5, "Immutable Record.set", {
    "hand-written": onInstances(
      hand(plainly, "Object.freeze(this)"),
      both("made[i].withAge(i)", "made[i].withRank(i)"),
    ),
    ...oursTwice((classes) => onInstances(classes, EVOLVE), frozen),
    "attrs, with a converter": onInstances(ours(frozen, { converter: Number }), EVOLVE),
    "Immutable Record.set": onInstances(records(), both('made[i].set("age", i)', 'made[i].set("rank", i)')),
    dataclass: onInstances(
      dataclasses(),
      both("made[i].copy({ age: i })", "made[i].copy({ rank: i })"),
      CREATE,
    ),
  }),
];

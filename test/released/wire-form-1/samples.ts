// The values that the JSON files beside this one were written from, by name of file.
import { toDate, toInt } from "@attrs/converters";
import { define, field, frozen, t } from "@attrs/kernel";

class Point extends frozen({ x: Number, y: Number }) {}
const point = new Point({ x: 1, y: 2 });

class Circle extends frozen({
  kind: field(t.literal("circle"), { init: false, default: "circle" }),
  r: Number,
}) {}
class Square extends frozen({ kind: t.literal("square"), side: Number }) {}
class Sample extends frozen({
  text: String,
  numbers: t.array(Number),
  flag: Boolean,
  bigints: t.array(BigInt),
  dates: t.array(Date),
  tuple: t.tuple(String, t.nullable(Number)),
  set: t.set(Number),
  byName: t.map(String, Number),
  byPoint: t.map(Point, Date),
  record: t.record(Boolean),
  absent: t.optional(String),
  literals: t.array(t.literal("a", 1, true, null, 2n)),
  level: t.enum({ Low: 0, High: 1 }),
  shapes: t.array(t.union(Circle, Square)),
  mixed: t.array(t.union(String, Date, BigInt)),
  untyped: field(),
  _aliased: Number,
  unlimited: field(Number, { default: Infinity }),
}) {}
const sample = new Sample({
  text: 'é"\n😀',
  numbers: [0, -1.5, 1e21],
  flag: true,
  bigints: [0n, -(2n ** 70n)],
  dates: [new Date("2024-01-31T09:30:00.123Z"), new Date(8.64e15), new Date(-8.64e15)],
  tuple: ["a", null],
  set: new Set([2, 1]),
  byName: new Map([
    ["b", 1],
    ["1", 2],
  ]),
  byPoint: new Map([[point, new Date(0)]]),
  record: Object.fromEntries([
    ["a", true],
    ["__proto__", false],
  ]),
  literals: ["a", 1, true, null, 2n],
  level: 1,
  shapes: [new Circle({ r: 1 }), new Square({ kind: "square", side: 2 })],
  mixed: ["text", new Date(0), 7n],
  untyped: { any: ["json", 1, null] },
  aliased: 1,
});

class Visit extends frozen({ pageURL: String, stayedMs: field(Number, { default: 0 }) }) {}
class ByCard extends frozen({ lastFour: String }) {}
class ByInvoice extends frozen({ dueAt: Date, netDays: field(Number, { default: 30 }) }) {}
class Account extends define({
  _id: String,
  _sessionToken: field(t.optional(String), { repr: false }),
  __revision: field(Number, { default: 0 }),
  displayName: field(String, { alias: "shownAs" }),
  address2Line: field(t.nullable(String), { default: null }),
  already_snake: field(Boolean, { default: true }),
  retryCount: field(Number, { default: "3", converter: toInt }),
  signedUpAt: field(Date, { converter: toDate }),
  seenAt: field(t.set(Date), { factory: () => new Set<Date>() }),
  countsByDay: field(t.map(Date, BigInt), { factory: () => new Map<Date, bigint>() }),
  labelsByKey: field(t.record(String), { factory: () => ({}) }),
  lastVisits: field(t.array(Visit), { factory: () => [] }),
  paidBy: t.union(ByCard, ByInvoice),
  invitedBy: t.optional(t.lazy<Account>(() => Account)),
}) {}

const bare = new Account({
  id: "a1",
  shownAs: "Ada",
  signedUpAt: "2024-01-31T09:30:00Z",
  paidBy: new ByInvoice({ dueAt: new Date(86_400_000) }),
});
const full = new Account({
  id: "b2",
  sessionToken: "s3cret",
  revision: 7,
  shownAs: "Bo",
  address2Line: "Flat 2",
  already_snake: false,
  retryCount: "5",
  signedUpAt: new Date(0),
  // Equal, and yet two.
  seenAt: new Set([new Date(0), new Date(0)]),
  countsByDay: new Map([
    [new Date(0), 1n],
    [new Date(0), 2n],
  ]),
  labelsByKey: { camelCased: "kept", _under: "kept" },
  lastVisits: [new Visit({ pageURL: "/" }), new Visit({ pageURL: "/docs", stayedMs: 250 })],
  paidBy: new ByCard({ lastFour: "4242" }),
  invitedBy: bare,
});
const accounts = { type: t.array(Account), value: [bare, full] };

export const samples = {
  "every-form": { type: Sample, value: sample, options: {} },
  accounts: { ...accounts, options: {} },
  "snake-case": { ...accounts, options: { rename: "snake_case" } },
  "omit-defaults": { ...accounts, options: { omitDefaults: true } },
  "snake-case-omit-defaults": { ...accounts, options: { rename: "snake_case", omitDefaults: true } },
} as const;

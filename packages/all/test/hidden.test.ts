// Every way in which the library turns a value into text, against every place that a hidden value can be in.

import * as all from "@attrs/all";
import {
  attr,
  converters,
  evolve,
  field,
  HashMap,
  HashSet,
  makeClass,
  repr,
  t,
  validators,
} from "@attrs/all";
import fc from "fast-check";
import { format, inspect } from "node:util";
import { expect, test } from "vitest";
import { z } from "zod";

const secrets = fc.stringMatching(/^[a-z]{6}$/).map((text) => `S3CR3T${text}`);
const hide = (type, options = {}) => field(type, { repr: false, ...options });

/** Ways to make something that holds the secret and is meant to hide it. */
const holders = [
  (token) => new (makeClass("Plain", { token: hide(String) }))({ token }),
  (token) => new (makeClass("Frozen", { token: hide(String) }, { frozen: true }))({ token }),
  (token) => new (makeClass("Hooked", { token: hide(String, { validator: () => true }) }))({ token }),
  (token) => new (makeClass("Masked", { token: field(String, { repr: () => "***" }) }))({ token }),
  (token) => new (makeClass("Silent", { token: hide(String) }, { repr: false }))({ token }),
  (token) => new (makeClass("Failure", { token: hide(String) }, { extends: Error }))({ token }),
  (token) => new (makeClass("Failure", { token: hide(String) }, { extends: Error, frozen: true }))({ token }),
  (token) =>
    new (class Sub extends makeClass("Sub", {}, { extends: makeClass("Base", { token: hide(String) }) }) {})({
      token,
    }),
  (token) => new (attr.make_class("Legacy", { token: attr.ib({ repr: false }) }))(token),
  (token) => new (attr.make_class("Quiet", { token: attr.ib({ repr: false }) }, { repr: false }))(token),
  (token) => ({ token, [inspect.custom]: () => "<redacted>" }),
];

class Box extends all.frozen({ value: field(), pad: field({ default: "" }) }) {}

const wrappers = [
  (value) => value,
  (value) => [value],
  (value) => ({ value }),
  (value) => new Set([value]),
  (value) => new Map([[value, value]]),
  (value) => new HashSet([new Box({ value: [value] })].filter(isHashable)),
  (value) => new HashMap([[1, value]]),
  (value) => new Box({ value }),
  (value) => new Box({ value, pad: "x".repeat(100) }),
];

function isHashable(value) {
  return !(thrown(() => all.hashOf(value)) instanceof Error);
}

function thrown(action) {
  try {
    return void action();
  } catch (error) {
    return error;
  }
}

/** All that a logger could make of a value. */
function texts(value) {
  const printed = [
    repr(value),
    inspect(value, { depth: 20 }),
    format("%s %O", value, value),
    inspect(value, { colors: true, breakLength: 1 }),
  ];
  return value instanceof Error
    ? [...printed, String(value), value.stack, JSON.stringify(value.issues?.map((issue) => issue.message))]
    : printed;
}

/** Errors that quote a visible value. */
const complaints = [
  (value) => value,
  (value) => thrown(() => new (makeClass("A", { value: field({ validator: () => false }) }))({ value })),
  (value) =>
    thrown(() => new (makeClass("A", { value: field({ validator: validators.oneOf([1]) }) }))({ value })),
  (value) => thrown(() => new (makeClass("A", { value: field({ converter: converters.toInt }) }))({ value })),
  (value) =>
    thrown(() => new (makeClass("A", { value: Number }, { plugins: [validators.checkTypes()] }))({ value })),
  (value) => thrown(() => new (makeClass("A", { value: field() }, { validator: () => false }))({ value })),
  (value) => thrown(() => all.structure(value, Number)),
  (value) => thrown(() => all.unstructure(value, Number)),
  (value) => thrown(() => all.compare(value, 1)),
  (value) => thrown(() => all.fields(value)),
  (value) => thrown(() => new Box({ value: 1, other: value })),
];

/** Errors about the hidden field itself. */
const refusing = (options, type = String) => makeClass("Login", { token: hide(type, options) });
const quote = (text) => {
  throw new Error(`cannot use ${text}`);
};
const refusals = [
  (token) => new (refusing({ validator: validators.maxLen(1) }))({ token }),
  (token) => new (refusing({ validator: validators.matches(/^\d+$/) }))({ token }),
  (token) => new (refusing({ validator: validators.standard(z.number()) }))({ token }),
  (token) => new (refusing({ validator: quote }))({ token }),
  (token) => new (refusing({ converter: quote }))({ token }),
  (token) => new (refusing({ converter: converters.toDate }))({ token }),
  (token) => new (refusing({ converter: JSON.parse }))({ token }),
  (token) => (new (refusing({ validator: validators.maxLen(1) }))({ token: "" }).token = token),
  (token) => evolve(new (refusing({ validator: validators.maxLen(1) }))({ token: "" }), { token }),
  (token) => new (refusing({}))(token),
  (token) =>
    new (makeClass("A", { token: hide(t.array(Number)) }, { plugins: [validators.checkTypes()] }))({
      token: [token],
    }),
  (token) => all.structure({ token }, refusing({ validator: quote })),
  (token) => all.structure({ token }, refusing({ converter: quote })),
  (token) => all.structure({ token }, refusing({}, Number), { coerce: true }),
  (token) => all.structure([{ token: [token] }], t.array(refusing({}, t.array(Date)))),
  (token) => all.structure({ token }, refusing({}, t.union(Number, t.literal("a")))),
  (token) => all.structure({ token: { kind: token } }, refusing({}, t.tagged("kind", { box: Box }))),
  (token) => all.structure({ token }, refusing({}, t.codec(String, Number, { read: quote, write: String }))),
  (token) => all.structure({ token }, refusing({}, t.refine(String, quote))),
  (token) => all.structure({ token }, refusing({}, t.firstOf(Number, Date))),
  (token) => all.structure({ token }, t.firstOf(refusing({}, Number), refusing({}, Date))),
  (token) => all.unstructure(new (refusing({}, Number))({ token })),
  (token) => makeClass("A", { token: hide(String, { default: token, factory: () => token }) }),
];

test("no text holds a hidden value", () => {
  const wrapping = fc.array(fc.constantFrom(...wrappers), { maxLen: 3 });
  const aroundIt = fc.tuple(fc.constantFrom(...holders), wrapping, fc.constantFrom(...complaints)).map(
    ([hold, wraps, complain]) =>
      (secret) =>
        complain(wraps.reduce((value, wrap) => wrap(value), new Box({ value: hold(secret) }))),
  );
  const aboutIt = fc.constantFrom(...refusals).map((refuse) => (secret) => {
    const error = thrown(() => refuse(secret));
    expect(error, String(refuse)).toBeInstanceOf(all.AttrsError);
    return error;
  });
  fc.assert(
    fc.property(
      secrets,
      fc.oneof(aroundIt, aboutIt, fc.constantFrom(...holders.slice(0, -1))),
      (secret, make) => {
        expect(texts(make(secret)).join("\n")).not.toContain("S3CR3T");
      },
    ),
    { numRuns: 1500 },
  );
});

test("the same ways do show a visible value", () => {
  const shown = complaints.filter((complain) =>
    texts(complain(new Box({ value: "S3CR3T" })))
      .join()
      .includes("S3CR3T"),
  );
  expect(shown.length).toBeGreaterThan(complaints.length / 2);
});

test("a JSON Schema leaves out a hidden field's default", () => {
  const Config = makeClass("Config", { token: hide(String, { default: "S3CR3T" }) });
  expect(JSON.stringify(all.jsonSchema(Config))).not.toContain("S3CR3T");
});

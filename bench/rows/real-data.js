import { configure } from "@attrs/kernel";
import { precompile, structure, unstructure } from "@attrs/structure";
import assert from "node:assert/strict";
import * as v from "valibot";
import { acornTree, defineSyntaxTree } from "../../test/models/syntax-tree.js";
import { defineWebhooks, deliveries, options } from "../../test/models/webhooks.js";
import { crowd } from "../crowd.js";
import { sink } from "../measure.js";
import { toValibot, toZod } from "../peers.js";

crowd({}, (instance, args, Class) => (sink[0] = unstructure(structure(args, Class))));

function withoutEvaluation(defineType, given) {
  configure({ compile: false });
  const type = defineType();
  precompile(type, given);
  configure({ compile: true });
  return type;
}

const tree = acornTree();
const trees = {
  attrs: defineSyntaxTree("tagged").Node,
  "attrs, t.union": defineSyntaxTree("union").Node,
  "attrs, frozen": defineSyntaxTree("tagged", { frozen: true }).Node,
  "attrs, no evaluation": withoutEvaluation(() => defineSyntaxTree("tagged").Node),
};
const [zodTree, valibotTree] = [toZod(trees.attrs), toValibot(trees.attrs)];
assert.deepEqual([zodTree.parse(tree), v.parse(valibotTree, tree)], [tree, tree]);

const defineDelivery = () => defineWebhooks({ keepsRest: false }).Delivery;
const hooks = { attrs: defineDelivery(), "attrs, no evaluation": withoutEvaluation(defineDelivery, options) };
const payloads = deliveries().filter(({ event }) => hooks.attrs.tags.includes(event));
const [zodHook, valibotHook] = [toZod(hooks.attrs, options), toValibot(hooks.attrs, options)];

/** A side for each of our types, which `prepare` makes of the type. */
const each = (types, prepare) =>
  Object.fromEntries(Object.entries(types).map(([name, type]) => [name, prepare(type)]));
const overPayloads = (use) => () =>
  payloads.forEach((payload, index) => (sink[index & 7] = use(payload, index)));

export default [
  {
    name: "structure acorn's syntax tree",
    baseline: "Zod",
    must: 0.3,
    aim: 0.12,
    charted: true,
    operations: 1,
    sides: {
      Zod: () => (sink[0] = zodTree.parse(tree)),
      ...each(trees, (Node) => () => (sink[0] = structure(tree, Node))),
      Valibot: () => (sink[0] = v.parse(valibotTree, tree)),
    },
  },
  {
    name: "unstructure acorn's syntax tree",
    baseline: "JSON.stringify",
    must: 1.5,
    aim: 0.9,
    operations: 1,
    sides: {
      "JSON.stringify": () => (sink[0] = JSON.stringify(tree)),
      ...each(trees, (Node) => {
        const value = structure(tree, Node);
        assert.deepEqual(unstructure(value, Node), tree);
        return () => (sink[0] = unstructure(value, Node));
      }),
    },
  },
  {
    name: "structure a GitHub webhook",
    baseline: "Zod",
    charted: true,
    operations: payloads.length,
    sides: {
      Zod: overPayloads((payload) => zodHook.parse(payload)),
      ...each(hooks, (Delivery) => overPayloads((payload) => structure(payload, Delivery, options))),
      Valibot: overPayloads((payload) => v.parse(valibotHook, payload)),
    },
  },
  {
    name: "unstructure a GitHub webhook",
    baseline: "JSON.stringify",
    operations: payloads.length,
    sides: (() => {
      const read = (Delivery) => payloads.map((payload) => structure(payload, Delivery, options));
      const data = read(hooks.attrs).map((value) => unstructure(value, hooks.attrs, options));
      return {
        "JSON.stringify": overPayloads((_, index) => JSON.stringify(data[index])),
        ...each(hooks, (Delivery) => {
          const values = read(Delivery);
          return overPayloads((_, index) => unstructure(values[index], Delivery, options));
        }),
      };
    })(),
  },
];

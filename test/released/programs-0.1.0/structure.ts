import { frozen, t } from "@attrs/kernel";
import { createCodec, jsonSchema, safeStructure, schema, structure, unstructure } from "@attrs/structure";
import { same } from "./check.ts";

export class Line extends frozen({ kind: t.literal("line"), unitPrice: BigInt }) {}
export class Note extends frozen({ kind: t.literal("note"), at: Date }) {}
export class Order extends frozen({ items: t.array(t.union(Line, Note)) }) {}
export const codec = createCodec({ rename: "snake_case" });
export const standard = schema(Order);
export const described = jsonSchema(Order);

const order = new Order({
  items: [new Line({ kind: "line", unitPrice: 5n }), new Note({ kind: "note", at: new Date(0) })],
});
export const data = unstructure(order);
export const copy = structure(JSON.parse(JSON.stringify(data)), Order);
same(
  copy.items.map((item) => (item instanceof Line ? String(item.unitPrice) : +item.at)),
  ["5", 0],
);
same(Object.keys(codec.unstructure(order.items[0]) as object), ["kind", "unit_price"]);

export const result = safeStructure({ items: [{ kind: "note", at: null }] }, Order);
same(
  result.issues?.map(({ path }) => path),
  [["items", 0, "at"]],
);
console.log("structure");

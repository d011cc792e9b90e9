// Rows from a shop's CSV export become typed, validated, immutable orders. Run it with `npm start`.
import { defaultIfNull, pipe, toBool, toDate, toInt, toNumber } from "@attrs/converters";
import { createDefine, evolve, field, t, ValidationError, type FieldTransformer } from "@attrs/kernel";
import { checkTypes, ge, le, matches, minLen } from "@attrs/validators";

/** A field transformer: every text field is trimmed, and one marked as personal stays out of logs and errors. */
const tidyText: FieldTransformer = (fields) =>
  fields.map((each) => {
    if (each.type !== String) return each;
    const trim = (value: unknown): unknown => (typeof value === "string" ? value.trim() : value);
    return each.evolve({ converter: [trim, ...each.converters], repr: !each.metadata.personal });
  });

const { frozen } = createDefine({ plugins: [checkTypes()], fieldTransformer: tidyText });

class Customer extends frozen({
  name: field(String, { validator: minLen(1) }),
  email: field(String, { validator: matches(/[^@\s]+@[^@\s]+/), metadata: { personal: true } }),
}) {}

class Line extends frozen({
  sku: field(String, { validator: matches(/[A-Z]{3}-\d{3}/) }),
  quantity: field(Number, { default: 1, converter: toInt, validator: [ge(1), le(99)] }),
  price: field(Number, { converter: toNumber, validator: ge(0) }),
}) {}

class Order extends frozen({
  id: field(Number, { converter: toInt, validator: ge(1) }),
  customer: Customer,
  placed: field(Date, { converter: toDate }),
  lines: field(t.array(Line), { validator: minLen(1) }),
  gift: field(Boolean, { default: false, converter: pipe(defaultIfNull("no"), toBool) }),
  status: field(t.literal("new", "paid", "shipped"), { default: "new" }),
}) {
  get total(): number {
    return this.lines.reduce((sum, line) => sum + line.quantity * line.price, 0);
  }
}

const records = [
  {
    id: "1001",
    customer: { name: " Ada Lovelace ", email: "ada@example.com" },
    placed: "2024-03-01 09:30",
    gift: " Yes ",
    lines: [
      { sku: "TEA-001", quantity: "2", price: "4.50" },
      { sku: " MUG-014", price: "12" },
    ],
  },
  {
    id: "1002",
    customer: { name: "Grace Hopper", email: "grace@example.com" },
    placed: "2024-03-02T17:05:00-05:00",
    gift: null,
    lines: [{ sku: "POT-203", quantity: "1", price: "39.90" }],
  },
];

const orders = records.map(
  ({ customer, lines, ...rest }) =>
    new Order({ ...rest, customer: new Customer(customer), lines: lines.map((line) => new Line(line)) }),
);

console.log("Built from records:");
for (const order of orders) console.log(`  ${order}\n    total ${order.total.toFixed(2)}`);

const first = orders[0]!;
const paid = evolve(first, { status: "paid" });
console.log(
  `\nEvolved:\n  the copy of order ${paid.id} is ${paid.status}; the original is still ${first.status}`,
);

console.log("\nRefused:");
const mistakes = [
  () => new Line({ sku: "TEA-001", quantity: "0", price: "4.50" }),
  () => new Line({ sku: "TEA-001", price: "4,50" }),
  () => evolve(first, { placed: "2024-02-30" }),
  () => evolve(first.customer, { email: "ada at example.com" }),
];
for (const mistake of mistakes) {
  try {
    mistake();
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    console.log(`  ${error.name}: ${error.message}`);
  }
}

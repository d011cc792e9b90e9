// A nested payload with snake_case keys becomes instances, and goes back. Run it with `npx tsx examples/api-payload.ts`.
import { evolve, field, formatPath, frozen, t } from "@attrs/kernel";
import { createCodec } from "@attrs/structure";
import { ge, matches, minLen } from "@attrs/validators";

class Card extends frozen({
  type: t.literal("card"),
  lastDigits: field(String, { validator: matches(/\d{4}/) }),
}) {}
class Transfer extends frozen({ type: t.literal("transfer"), bankName: String }) {}

class LineItem extends frozen({
  productName: String,
  unitCents: field(Number, { validator: ge(0) }),
  quantity: field(Number, { default: 1, validator: ge(1) }),
}) {}

class Invoice extends frozen({
  invoiceId: BigInt,
  issuedAt: Date,
  paidAt: t.nullable(Date),
  paymentMethod: t.union(Card, Transfer),
  lineItems: field(t.array(LineItem), { validator: minLen(1) }),
}) {
  get totalCents(): number {
    return this.lineItems.reduce((sum, item) => sum + item.unitCents * item.quantity, 0);
  }
}

const api = createCodec({ rename: "snake_case", omitDefaults: true });

const invoice = api.structure(
  JSON.parse(`{
    "invoice_id": "9007199254740993",
    "issued_at": "2024-01-31T10:30:00+01:00",
    "paid_at": null,
    "payment_method": { "type": "card", "last_digits": "4242" },
    "line_items": [
      { "product_name": "Tea", "unit_cents": 450, "quantity": 2 },
      { "product_name": "Pot", "unit_cents": 2900 }
    ],
    "added_next_year": "is ignored"
  }`),
  Invoice,
);
console.log(`${String(invoice.paymentMethod)} owes ${invoice.totalCents} cents`);

const paid = evolve(invoice, { paidAt: new Date("2024-02-01T00:00:00Z") });
console.log(JSON.stringify(api.unstructure(paid)));

const { issues = [] } = api.safeStructure(
  {
    invoice_id: "7",
    issued_at: "2024-02-30T00:00:00Z",
    payment_method: { type: "cash" },
    line_items: [{ product_name: "Tea", unit_cents: "450", quantity: 0 }],
  },
  Invoice,
);
for (const { path, message } of issues) console.log(formatPath(path), message);

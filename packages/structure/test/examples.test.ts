import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Validator } from "@seriousme/openapi-schema-validator";
import { afterAll, expect, it, vi } from "vitest";
import { isCompiled } from "./support";

const folder = mkdtempSync(join(tmpdir(), "attrs-examples-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** The lines that an example prints. */
async function run(name: string, ...args: string[]): Promise<string[]> {
  const { argv } = process;
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  process.argv = [...argv.slice(0, 2), ...args];
  try {
    vi.resetModules();
    await import(`../../../examples/${name}.ts`);
    return log.mock.calls.flatMap(([...parts]) => parts.join(" ").split("\n"));
  } finally {
    process.argv = argv;
    log.mockRestore();
  }
}

it("loads settings from environment text, and reports all that is wrong", async () => {
  expect(await run("settings")).toEqual([
    'Settings(databaseUrl=postgres://localhost/shop, port=8080, debug=true, logLevel="info", sunset=Date(2030-01-31T00:00:00.000Z), hosts=["shop.example", "www.shop.example"])',
    "Settings.DATABASE_URL is required",
    "Settings.API_KEY must have length >= 8",
    expect.stringMatching(/^Settings.PORT is ambiguous/),
    expect.stringMatching(/^Settings.SUNSET is ambiguous/),
    'Settings.LOGLEVEL is not a known key (did you mean "LOG_LEVEL"?)',
  ]);
});

const text = "PORT=81\nDATABASE_URL=a:b\nAPI_KEY=12345678\nLOG_LEVEL=warn\n";
it.each([
  ["a byte-order mark and CRLF", Buffer.from("\uFEFF" + text.replaceAll("\n", "\r\n"))],
  ["UTF-16", Buffer.from("\uFEFF" + text, "utf16le")],
  ["padding, quotes and comments", Buffer.from(text.replace(/(\w+)=(.*)/g, "export $1 = '$2'  # note"))],
  ["blank optional values", Buffer.from(text + "SUNSET=\nDEBUG=' '\nHOSTS=")],
])("loads the same settings from a file with %s", async (_, bytes) => {
  writeFileSync(join(folder, "env"), bytes);
  expect(await run("settings", join(folder, "env"))).toEqual([
    'Settings(databaseUrl=a:b, port=81, debug=false, logLevel="warn", sunset=undefined, hosts=["localhost"])',
  ]);
});

it("reads a nested payload with snake_case keys, and writes it back", async () => {
  const [summary, written, ...issues] = await run("api-payload");
  expect(summary).toBe('Card(type="card", lastDigits="4242") owes 3800 cents');
  expect(JSON.parse(written!)).toEqual({
    invoice_id: "9007199254740993",
    issued_at: "2024-01-31T09:30:00.000Z",
    paid_at: "2024-02-01T00:00:00.000Z",
    payment_method: { type: "card", last_digits: "4242" },
    line_items: [
      { product_name: "Tea", unit_cents: 450, quantity: 2 },
      { product_name: "Pot", unit_cents: 2900 },
    ],
  });
  expect(issues).toEqual([
    'issued_at is not a real date (got "2024-02-30T00:00:00Z")',
    "paid_at is required",
    'payment_method.type must be "card" or "transfer" (got "cash")',
    'line_items[0].unit_cents must be a number (got "450")',
    "line_items[0].quantity must be >= 1 (got 0)",
  ]);
});

it("reads a spreadsheet, and names a remedy for each cell that it cannot", async () => {
  expect(await run("members-csv")).toEqual([
    'Member(fullName="Lovelace, Ada", joined=Date(2024-01-31T00:00:00.000Z), plan="pro", seats=3, balance=12.5, active=true)',
    'Member(fullName="Alan Turing", joined=Date(2024-02-01T00:00:00.000Z), plan="free", seats=1, balance=null, active=false)',
    expect.stringMatching(/^Line 5: Joined is ambiguous.*toDateWith/),
    'Line 5: Plan must be "free" or "pro" (got "gold")',
    expect.stringMatching(/^Line 5: Seats must be (a whole number|an integer)/),
    expect.stringMatching(/^Line 5: Balance is ambiguous.*toNumberWith/),
    expect.stringMatching(/^Line 5: Active must be .*yes/),
  ]);
});

const sheet = "full_name,joined,plan,balance,active\nAda,2024-01-31,pro,,yes\n";
it.each([
  [
    "Excel's byte-order mark, CRLF and semicolons",
    Buffer.from("\uFEFF" + sheet.replaceAll("\n", "\r\n").replaceAll(",", ";")),
  ],
  ["mixed line ends", Buffer.from(sheet.replace("\n", "\r\n") + ",,,,\r")],
  ["a comma at the end of each line", Buffer.from(sheet.replaceAll("\n", ",\n"))],
  ["tabs in UTF-16", Buffer.from("\uFEFF" + sheet.replaceAll(",", "\t"), "utf16le")],
  [
    "other spellings",
    Buffer.from(" FULL NAME ,Joined,PLAN,Balance,Active\nAda,2024.1.31,PRO, ,TRUE\n,,,,\n"),
  ],
])("reads the same member from a file with %s", async (_, bytes) => {
  writeFileSync(join(folder, "csv"), bytes);
  expect(await run("members-csv", join(folder, "csv"))).toEqual([
    'Member(fullName="Ada", joined=Date(2024-01-31T00:00:00.000Z), plan="pro", seats=1, balance=null, active=true)',
  ]);
});

it("serves a form, a PATCH and an OpenAPI description from one class", async () => {
  const lines = await run("accounts-api");
  const account = '"id":1,"email":"ada@example.com"';
  expect(lines.slice(0, 4)).toEqual([
    'POST 422 {"email":"Enter an email address","password":"Use at least 8 characters","age":"You must be 13 or older"}',
    `POST 201 {${account},"topics":["news"],"newsletter":false}`,
    `PATCH 200 {${account},"age":36,"topics":["news"],"newsletter":true}`,
    'PATCH 422 {"email":"Enter an email address","id":"is not a known key"}',
  ]);
  const description = JSON.parse(lines[4]!);
  const { requestBody, responses } = description.paths["/accounts"].post;
  expect(requestBody.content["multipart/form-data"].schema.required).toContain("password");
  expect(responses[201].content["application/json"].schema.properties).not.toHaveProperty("password");
  if (isCompiled) expect(await new Validator().validate(description)).toEqual({ valid: true });
});

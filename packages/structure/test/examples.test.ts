import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it, vi } from "vitest";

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

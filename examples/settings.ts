// Environment text becomes typed, validated settings. Run it with `npx tsx examples/settings.ts [.env file]`.
import { readFileSync } from "node:fs";
import { field, frozen, t, ValidationError } from "@attrs/kernel";
import { createCodec } from "@attrs/structure";
import { ge, le, minLen } from "@attrs/validators";

class Settings extends frozen({
  databaseUrl: URL,
  apiKey: field(String, { repr: false, validator: minLen(8) }),
  port: field(Number, { default: 8080, validator: [Number.isInteger, ge(1), le(65535)] }),
  debug: field(Boolean, { default: false }),
  logLevel: field(t.literal("debug", "info", "warn"), { default: "info" }),
  sunset: t.optional(Date),
  // A variable holds one text, so a list needs a converter that says how it is written.
  hosts: field(t.array(String), {
    default: "localhost",
    converter: (text: string) =>
      text
        .split(",")
        .map((host) => host.trim())
        .filter(Boolean),
  }),
}) {}

const environment = createCodec({
  coerce: true,
  // The real environment is full of other variables: drop this option to read `process.env`.
  forbidExtraKeys: true,
  rename: (alias) => alias.replace(/[A-Z]/g, "_$&").toUpperCase(),
}).register(URL, { structure: (text) => new URL(String(text)) });

/** Reads `NAME=value` lines, with optional quotes, `export` and comments. */
function parseEnv(text: string): Record<string, string> {
  const entries = text.split(/\r\n?|\n/).flatMap((raw, index) => {
    const line = raw.trim();
    if (!line || line.startsWith("#")) return [];
    const match = /^(?:export\s+)?(\w+)\s*=\s*(?:(["'])(.*)\2|(.*?))(?:\s+#.*)?$/.exec(line);
    if (!match) throw new SyntaxError(`Line ${index + 1} must have the form NAME=value`);
    return [[match[1]!, match[3] ?? match[4]!] as const];
  });
  return Object.fromEntries(entries);
}

/** Windows PowerShell saves text as UTF-16, with a byte-order mark that says so. */
function readText(path: string): string {
  const bytes = readFileSync(path);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\uFFFD")) throw new SyntaxError(`${path} must be saved as UTF-8 or UTF-16`);
  return text;
}

function load(read: () => string): boolean {
  try {
    console.log(String(environment.structure(parseEnv(read()), Settings)));
    return true;
  } catch (error) {
    if (!(error instanceof ValidationError || error instanceof SyntaxError)) throw error;
    console.log(error.message);
    return false;
  }
}

const [path] = process.argv.slice(2);
if (path) {
  process.exitCode = load(() => readText(path)) ? 0 : 1;
} else {
  load(
    () => `
    # Blank values fall back on their defaults.
    DATABASE_URL=postgres://localhost/shop
    API_KEY="correct horse"
    PORT=
    DEBUG=Yes
    SUNSET=2030-01-31
    HOSTS=shop.example, www.shop.example
  `,
  );
  load(
    () => `
    API_KEY=short
    PORT=80,80
    LOGLEVEL=warn
    SUNSET=01/02/2030
  `,
  );
}

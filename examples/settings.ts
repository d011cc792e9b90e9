// Environment text becomes typed, validated settings. Run it with `npx tsx examples/settings.ts [.env file]`.
import { field, frozen, t, ValidationError } from "@attrs/kernel";
import { createCodec } from "@attrs/structure";
import { ge, le, minLen } from "@attrs/validators";
import { parse } from "dotenv";
import { readText } from "./read-text";

class Settings extends frozen({
  databaseUrl: URL,
  apiKey: field(String, { repr: false, validator: minLen(8) }),
  port: field(t.int, { default: 8080, validator: [ge(1), le(65535)] }),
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
  rename: "SCREAMING_SNAKE_CASE",
});

function load(read: () => string): boolean {
  try {
    console.log(String(environment.structure(parse(read()), Settings)));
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

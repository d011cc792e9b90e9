import { field, frozen } from "@attrs/all";
import Fastify from "fastify";
import { pino, type Logger } from "pino";
import { describe, expect, test } from "vitest";
import { recipe } from "../recipe";
import { admin, SECRET, User, user } from "./models";

const { logOptions } = await recipe("logOptions");

class Denied extends frozen({ who: String, token: field(String, { repr: false }) }, { extends: Error }) {}
const denied = () => new Denied({ who: "Ada", token: SECRET });

class Session {
  constructor(readonly user: User) {}
}

function written(options: object, use: (log: Logger) => void) {
  let text = "";
  use(pino(options, { write: (line) => (text += line) }));
  return text;
}

describe.each<[string, (log: Logger) => void]>([
  ["a value", (log) => log.info({ user: user() })],
  ["a subclass, deep inside", (log) => log.info({ a: [{ b: admin() }] })],
  ["a bare instance", (log) => log.info(user())],
  ["an interpolated instance", (log) => log.info("saw %o", user())],
  ["an interpolated object", (log) => log.info("saw %j", { user: user() })],
  ["an interpolated error", (log) => log.info("saw %o", denied())],
  ["a child's bindings", (log) => log.child({ user: user() }).info("hello")],
  ["an instance of another class", (log) => log.info({ session: new Session(user()) })],
  ["a bare error", (log) => log.error(denied())],
  ["an error under err", (log) => log.error({ err: denied() })],
  ["an error under another key", (log) => log.error({ error: denied() })],
  ["an error's property", (log) => log.error(Object.assign(new Error("no"), { user: user() }))],
])("%s", (_, use) => {
  test("trap: shows the hidden value", () => expect(written({}, use)).toContain(SECRET));

  test("shows all else under the recipe", () => {
    expect(written(logOptions, use)).toContain("Ada");
    expect(written(logOptions, use)).not.toContain(SECRET);
  });
});

test("Sets, Maps, Dates and bigints are readable", () => {
  expect(JSON.parse(written(logOptions, (log) => log.info({ admin: admin() }, "hello")))).toMatchObject({
    msg: "hello",
    admin: { roles: ["editor"], joined: "2024-01-31T09:30:00.000Z", quota: { disk: "1152921504606846976" } },
  });
});

test("an error keeps its message and stack", () => {
  const error = denied();
  expect(JSON.parse(written(logOptions, (log) => log.error(error)))).toMatchObject({
    msg: error.message,
    err: { name: "Denied", stack: error.stack },
  });
});

test("Fastify takes the same options, and its own serializers still work", async () => {
  let text = "";
  const app = Fastify({ logger: { ...logOptions, stream: { write: (line: string) => (text += line) } } });
  app.get("/", async (request) => {
    request.log.info({ user: user() });
    throw denied();
  });
  await app.inject("/");
  expect(text).toContain('"req":{"method":"GET","url":"/"');
  expect(text).toContain('"user":{"name":"Ada"');
  expect(text).toContain('"name":"Denied"');
  expect(text).not.toContain(SECRET);
});

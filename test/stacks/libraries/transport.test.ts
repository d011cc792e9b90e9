import { evolve, frozen, schema, structure, t, unstructure, ValidationError } from "@attrs/all";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import * as devalue from "devalue";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import SuperJSON from "superjson";
import { describe, expect, test } from "vitest";
import { recipe } from "../recipe";
import { Admin, admin, User, user } from "./models";

class Team extends frozen({ lead: t.tagged("kind", { user: User, admin: Admin }) }) {}
const team = () => new Team({ lead: admin() });
const everything = () => ({ users: [user(), admin()], byName: new Map([["a", team()]]), none: null });

const { registerClasses } = await recipe("registerClasses");
registerClasses({ User, Admin, Team });

describe("tRPC", () => {
  function connect(transformer?: typeof SuperJSON): any {
    const { router, procedure } = initTRPC.create({ transformer });
    const api = router({
      instance: procedure.input(schema(User)).mutation(({ input }) => evolve(input, { age: 37 })),
      wire: procedure.input(schema(Team)).mutation(({ input }) => unstructure(input)),
    });
    const fetch = (url: unknown, init?: object) =>
      fetchRequestHandler({ endpoint: "", router: api, req: new Request(String(url), init) });
    return createTRPCClient({ links: [httpLink({ url: "http://localhost", fetch, transformer })] });
  }

  test("trap: an instance arrives with a Date as text, a Set as {} and no methods", async () => {
    const result = await connect().instance.mutate(unstructure(user()));
    expect([result.joined, result.roles, result.greet]).toEqual(["2024-01-31T09:30:00.000Z", {}, undefined]);
  });

  test("the wire form arrives whole", async () => {
    expect(structure(await connect().wire.mutate(unstructure(team())), Team)).toStrictEqual(team());
  });

  test("with superjson, instances go both ways", async () => {
    expect(await connect(SuperJSON).instance.mutate(admin())).toStrictEqual(evolve(admin(), { age: 37 }));
  });

  test("bad input is a bad request", async () => {
    const reply = connect().instance.mutate({ ...unstructure(user()), age: -1 });
    await expect(reply).rejects.toMatchObject({ data: { code: "BAD_REQUEST" } });
  });
});

describe("superjson", () => {
  test("trap: an unknown class is left to JSON", () => {
    const plain = new SuperJSON();
    expect(plain.parse(plain.stringify(user()))).toMatchObject({ joined: expect.any(String), roles: {} });
  });

  test("trap: registerClass neither validates nor freezes", () => {
    const naive = new SuperJSON();
    naive.registerClass(User);
    const result = naive.parse<User>(naive.stringify(user()).replace("36", "-1"));
    expect([result instanceof User, result.age, Object.isFrozen(result)]).toEqual([true, -1, false]);
  });

  test("the recipe brings everything back, and validates it", () => {
    expect(SuperJSON.parse(SuperJSON.stringify(everything()))).toStrictEqual(everything());
    expect(() => SuperJSON.parse(SuperJSON.stringify(user()).replace("36", "-1"))).toThrow(ValidationError);
  });

  test("an instance that is held twice comes back in both places", () => {
    const ada = user();
    expect(SuperJSON.parse(SuperJSON.stringify({ a: ada, b: [ada] }))).toStrictEqual({ a: ada, b: [ada] });
  });
});

describe("devalue", async () => {
  const { transporter } = await recipe("transporter");
  const each = (half: string) =>
    Object.fromEntries([User, Admin, Team].map((Class) => [Class.name, transporter(Class)[half]]));

  test("trap: an instance is refused", () => {
    expect(() => devalue.stringify(user())).toThrow("non-POJO");
  });

  test("the recipe brings everything back, and validates it", () => {
    const text = devalue.stringify(everything(), each("encode"));
    expect(devalue.parse(text, each("decode"))).toStrictEqual(everything());
    expect(() => devalue.parse(text.replace(",36,", ",-1,"), each("decode"))).toThrow(ValidationError);
  });
});

describe("a worker thread", () => {
  async function echo(message: unknown) {
    const code =
      'const { parentPort: port } = require("node:worker_threads"); port.once("message", (m) => port.postMessage(m));';
    const worker = new Worker(code, { eval: true });
    worker.postMessage(message);
    return (await once(worker, "message"))[0];
  }

  test("trap: an instance arrives with no class", async () => {
    const result = await echo(user());
    expect([result.constructor, result.homes[0].constructor]).toEqual([Object, Object]);
  });

  test("the wire form arrives whole", async () => {
    expect(structure(await echo(unstructure(team())), Team)).toStrictEqual(team());
  });
});

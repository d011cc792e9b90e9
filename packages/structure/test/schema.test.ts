import { field, frozen, t } from "@attrs/kernel";
import { schema } from "@attrs/structure";
import { ge } from "@attrs/validators";
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { describe, expect, it } from "vitest";

const explode = (text: string) => {
  if (text === "boom") throw Object.assign(new Error("no"), { internal: 1n });
};
class Comment extends frozen({
  text: field(String, { validator: explode }),
  votes: field(Number, { default: 0, validator: ge(0) }),
  replies: field(t.array(t.lazy<Comment>(() => Comment)), { factory: () => [] }),
}) {
  get total(): number {
    return this.replies.reduce((sum, reply) => sum + reply.total, this.votes);
  }
}

describe("in a Hono app", () => {
  const app = new Hono()
    .post("/", sValidator("json", schema(Comment)), (c) => c.json(c.req.valid("json").total))
    .get("/", sValidator("query", schema(Comment, { coerce: true })), (c) =>
      c.json(c.req.valid("query").total),
    );
  const post = (body: string) =>
    app.request("/", { method: "POST", body, headers: { "content-type": "application/json" } });

  it("hands the handler an instance", async () => {
    expect(
      await (await post('{"text": "a", "votes": 1, "replies": [{"text": "b", "votes": 2}]}')).json(),
    ).toBe(3);
    expect(await (await app.request("/?text=a&votes=7")).json()).toBe(7);
  });

  it("answers a bad body with every issue, and no cause", async () => {
    const response = await post('{"text": "boom", "replies": [{"text": "b", "votes": -1}]}');
    expect(response.status).toBe(400);
    expect((await response.json()).error).toEqual([
      { path: ["text"], message: 'is invalid: no (got "boom")' },
      { path: ["replies", 0, "votes"], message: "must be >= 0 (got -1)" },
    ]);
  });

  it("answers a body that is too deep with 400", async () => {
    expect((await post('{"text":"a","replies":['.repeat(600) + "]}".repeat(600))).status).toBe(400);
  });
});

it("is a synchronous Standard Schema of version 1", () => {
  const standard = schema(t.nullable(Number))["~standard"];
  expect(standard).toMatchObject({ version: 1, vendor: "attrs" });
  expect(standard.validate(null)).toStrictEqual({ value: null });
  expect(standard.validate("a")).toStrictEqual({
    issues: [{ path: [], message: 'must be a number or null (got "a")' }],
  });
});

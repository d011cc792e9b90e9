import { field, frozen, jsonSchema, structure, t, unstructure, wire } from "@attrs/all";
import swagger from "@fastify/swagger";
import Fastify from "fastify";
import { expect, test } from "vitest";
import { recipe } from "../recipe";
import { Admin, admin, User, user } from "./models";
import { expectOpenApi, Folder } from "./openapi";

const { withAttrs } = await recipe("withAttrs");
const { transform } = await recipe("transform");

class Search extends frozen({ page: field(t.int, { default: 1 }), tag: t.array(String) }) {}
class Login extends frozen({ name: String, password: field(String, { metadata: wire({ write: false }) }) }) {}

async function start() {
  const app = withAttrs(Fastify());
  await app.register(swagger, { openapi: { info: { title: "Test", version: "1" } }, transform });
  const echo = (request: any) => request.body;
  for (const [url, type] of Object.entries({ "/admins": Admin, "/folders": Folder, "/logins": Login })) {
    app.post(url, { schema: { summary: "Echo", body: type, response: { 200: type } } }, echo);
  }
  app.get(
    "/search/:id",
    { schema: { querystring: Search, params: t.object({ id: t.int }) } },
    (request: any) => [request.params.id, String(request.query)],
  );
  app.get("/plain", () => "no schema");
  await app.ready();
  return app;
}

const post = (app: any, url: string, body: unknown) => app.inject({ method: "POST", url, body });

test("trap: JSON Schema 2020-12 stops the server from starting", async () => {
  const app = Fastify().post("/", { schema: { body: jsonSchema(User) } }, () => "");
  await expect(app.ready()).rejects.toThrow("2020-12");
});

test("draft 7 starts and validates, but the handler gets a plain object", async () => {
  const body = jsonSchema(User, { target: "draft-07" });
  const app = Fastify().post("/", { schema: { body } }, (request) => request.body!.constructor.name);
  expect((await post(app, "/", unstructure(user()))).body).toBe("Object");
  expect((await post(app, "/", { ...unstructure(user()), age: -1 })).statusCode).toBe(400);
});

test("an instance goes in and out whole, but for what is never written", async () => {
  const app = await start();
  expect(structure((await post(app, "/admins", unstructure(admin()))).json(), Admin)).toStrictEqual(admin());
  expect((await post(app, "/logins", { name: "Ada", password: "pw" })).json()).toEqual({ name: "Ada" });
});

test("a bad body is a 400 with every problem, and no hidden value", async () => {
  const response = await post(await start(), "/admins", { ...unstructure(admin()), age: "36", token: 1234 });
  expect([response.statusCode, response.json().message]).toEqual([
    400,
    'body.age must be a number (got "36")\nbody.token must be a string',
  ]);
});

test("a query and a path are read from text", async () => {
  const app = await start();
  expect((await app.inject("/search/7?page=2&tag=a")).json()).toEqual([7, 'Search(page=2, tag=["a"])']);
  expect((await app.inject("/search/7")).json()).toEqual([7, "Search(page=1, tag=[])"]);
  expect((await app.inject("/search/seven")).statusCode).toBe(400);
});

test("Swagger describes nested and recursive classes, and parameters", async () => {
  const { paths, components } = await expectOpenApi((await start()).swagger());
  const { summary, requestBody, responses } = paths["/admins"].post;
  expect(summary).toBe("Echo");
  for (const { content } of [requestBody, responses[200]]) {
    expect(content["application/json"].schema.properties.homes.items).toMatchObject({
      title: "Address",
      properties: { since: { format: "date-time" } },
    });
  }
  expect(components.schemas.Folder.properties.children.items).toEqual({
    $ref: "#/components/schemas/Folder",
  });
  expect(paths["/search/{id}"].get.parameters.map(({ name }: any) => name)).toEqual(["page", "tag", "id"]);
});

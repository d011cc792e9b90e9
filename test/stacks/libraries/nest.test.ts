import { schema, structure, unstructure } from "@attrs/all";
import { Body, Controller, Module, Post, StandardSchemaValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { FastifyAdapter, type NestFastifyApplication } from "@nestjs/platform-fastify";
import { ApiCreatedResponse, DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { expect, test } from "vitest";
import { Admin, admin, User, user } from "./models";
import { expectOpenApi, Folder } from "./openapi";

/** An application with one route, decorated by hand as tsc would, since esbuild emits no parameter types. */
async function start(Class: any, handle: (body: any) => unknown, standardSchema?: any) {
  class Routes {
    create(body: unknown) {
      return handle(body);
    }
  }
  const method = [
    Routes.prototype,
    "create",
    Object.getOwnPropertyDescriptor(Routes.prototype, "create")!,
  ] as const;
  Reflect.defineMetadata("design:paramtypes", [Class], Routes.prototype, "create");
  (standardSchema ? Body({ schema: standardSchema }) : Body())(Routes.prototype, "create", 0);
  ApiCreatedResponse({ standardSchema })(...method);
  Post()(...method);
  Controller()(Routes);
  class App {}
  Module({ controllers: [Routes] })(App);

  const app = await NestFactory.create<NestFastifyApplication>(App, new FastifyAdapter(), { logger: false });
  await app.useGlobalPipes(new StandardSchemaValidationPipe()).init();
  return {
    document: await expectOpenApi(SwaggerModule.createDocument(app, new DocumentBuilder().build())),
    post: (body: any) => app.inject({ method: "POST", url: "/", body }),
  };
}

test("trap: by its type alone, a class is neither documented nor checked", async () => {
  const { document, post } = await start(User, (body) => body);
  expect(document.components.schemas.User.properties).toEqual({});
  expect((await post({ age: -1 })).statusCode).toBe(201);
});

test("trap: a returned instance loses its Sets", async () => {
  const { post } = await start(User, (body) => body, schema(User));
  expect((await post(unstructure(user()))).json().roles).toEqual({});
});

test("with its schema, an instance goes in and out whole, and bad data is a 400", async () => {
  const { post } = await start(Admin, (body) => unstructure(body, Admin), schema(Admin));
  expect(structure((await post(unstructure(admin()))).json(), Admin)).toStrictEqual(admin());
  expect((await post({ ...unstructure(admin()), age: -1 })).json()).toMatchObject({
    statusCode: 400,
    message: ["age: must be >= 0 (got -1)"],
  });
});

test("Swagger shows the properties of the request and the response", async () => {
  const { paths } = (await start(Admin, unstructure, schema(Admin))).document;
  const { requestBody, responses } = paths["/"].post;
  for (const { content } of [requestBody, responses[201]]) {
    const { properties } = content["application/json"].schema;
    expect(Object.keys(properties)).toEqual(Object.keys(unstructure(admin())));
    expect(properties.homes.items.properties.since).toMatchObject({ format: "date-time" });
  }
});

test("and those of a recursive class", async () => {
  const { components } = (await start(Folder, unstructure, schema(Folder))).document;
  expect(components.schemas.Folder.properties.children.items).toEqual({
    $ref: "#/components/schemas/Folder",
  });
});

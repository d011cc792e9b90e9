// One class serves a sign-up form, a PATCH and an OpenAPI description. Run it with `npx tsx examples/accounts-api.ts`.
import { omit, partial } from "@attrs/filters";
import { field, formatPath, frozen, t, ValidationError } from "@attrs/kernel";
import { jsonSchema, patch, structure, unstructure, wire } from "@attrs/structure";
import { ge, matches, minLen, withMessage } from "@attrs/validators";
import { Hono } from "hono";

class Account extends frozen(
  {
    id: field(t.int, { description: "Given by the server" }),
    email: field(String, { validator: withMessage(matches(/\S+@\S+/), "Enter an email address") }),
    password: field(String, {
      repr: false,
      validator: withMessage(minLen(8), "Use at least 8 characters"),
      metadata: wire({ write: false }),
    }),
    age: field(t.optional(t.int), { validator: withMessage(ge(13), "You must be 13 or older") }),
    topics: t.array(t.literal("news", "offers", "tips")),
    newsletter: field(Boolean, { description: "Whether we may write" }),
  },
  { description: "Someone who can sign in" },
) {}

/** All that a client may say of an account. */
class AccountInput extends frozen(omit(Account, "id")) {}
class AccountChanges extends frozen(partial(AccountInput)) {}

const accounts = new Map<number, Account>();

export const app = new Hono()
  .post("/accounts", async (c) => {
    const input = structure(await c.req.formData(), AccountInput);
    const account = new Account({ ...input, id: accounts.size + 1 });
    accounts.set(account.id, account);
    return c.json(unstructure(account), 201);
  })
  .patch("/accounts/:id", async (c) => {
    const old = accounts.get(Number(c.req.param("id")));
    if (!old) return c.notFound();
    const { id, ...editable } = old;
    // Patching the input, and not the account, keeps `id` out of the client's reach.
    const input = patch(new AccountInput(editable), await c.req.json(), { forbidExtraKeys: true });
    const account = new Account({ ...input, id });
    accounts.set(id, account);
    return c.json(unstructure(account));
  })
  .onError((error, c) => {
    if (!(error instanceof ValidationError)) throw error;
    return c.json(
      Object.fromEntries(error.issues.map(({ path, message }) => [formatPath(path), message])),
      422,
    );
  });

const target = "openapi-3.0";
const body = (mediaType: string, schema: object) => ({ content: { [mediaType]: { schema } } });
const reply = {
  description: "The account",
  ...body("application/json", jsonSchema(Account, { target, io: "output" })),
};

export const openApi = {
  openapi: "3.0.3",
  info: { title: "Accounts", version: "1" },
  paths: {
    "/accounts": {
      post: {
        requestBody: body("multipart/form-data", jsonSchema(AccountInput, { target, io: "input" })),
        responses: { 201: reply },
      },
    },
    "/accounts/{id}": {
      patch: {
        parameters: [{ name: "id", in: "path", required: true, schema: jsonSchema(t.int, { target }) }],
        requestBody: body("application/json", jsonSchema(AccountChanges, { target, io: "input" })),
        responses: { 200: reply },
      },
    },
  },
};

async function show(method: string, path: string, content: FormData | string): Promise<void> {
  const response = await app.request(path, { method, body: content });
  console.log(method, response.status, await response.text());
}

function form(query: string): FormData {
  const data = new FormData();
  for (const [name, value] of new URLSearchParams(query)) data.append(name, value);
  return data;
}

await show("POST", "/accounts", form("email=ada&password=short&age=9"));
await show("POST", "/accounts", form("email=ada@example.com&password=correct horse&age=&topics=news"));
await show("PATCH", "/accounts/1", '{"age": 36, "newsletter": true}');
await show("PATCH", "/accounts/1", '{"id": 2, "email": "ada"}');
console.log(JSON.stringify(openApi));

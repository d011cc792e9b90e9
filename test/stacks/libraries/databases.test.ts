import {
  ArgumentError,
  define,
  field,
  frozen,
  structure,
  t,
  unstructure,
  ValidationError,
  wire,
} from "@attrs/all";
import { drizzle } from "drizzle-orm/sql-js";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { BSON, ObjectId } from "mongodb";
import initSqlJs from "sql.js";
import { DataSource, EntitySchema } from "typeorm";
import { describe, expect, test } from "vitest";
import { recipe } from "../recipe";
import { Address, Admin, admin, User, user, userArgs, userFields } from "./models";

describe("Drizzle", async () => {
  const { jsonColumn } = await recipe("jsonColumn");
  const { Database } = await initSqlJs();

  /** Stores an instance, and reads its row back. */
  async function roundTrip(instance: object, json: (type: unknown) => any) {
    const users = sqliteTable("users", {
      id: integer().primaryKey(),
      name: text(),
      age: integer(),
      joined: integer({ mode: "timestamp_ms" }),
      roles: json(t.set(String)),
      homes: json(t.array(Address)),
      _token: text("token"),
      quota: json(t.map(String, BigInt)),
    });
    const db = drizzle(new Database());
    db.run("create table users (id integer primary key, name, age, joined, roles, homes, token, quota)");
    await db.insert(users).values(instance);
    return (await db.select().from(users))[0]!;
  }

  test("trap: a constructor refuses extra columns, and a JSON column loses classes, Dates and Sets", async () => {
    const row = await roundTrip(user(), () => text({ mode: "json" }));
    expect(() => new User(row as never)).toThrow(ArgumentError);
    expect([row.roles, row.homes]).toStrictEqual([
      {},
      [{ city: "London", since: "1970-01-01T00:00:00.000Z" }],
    ]);
  });

  test("the recipe brings everything back", async () => {
    expect(structure(await roundTrip(user(), jsonColumn), User)).toStrictEqual(user());
    expect(structure(await roundTrip(admin(), jsonColumn), Admin)).toStrictEqual(admin());
  });

  test("a bad row is refused", async () => {
    const row = await roundTrip({ ...user(), age: -1 }, jsonColumn);
    expect(() => structure(row, User)).toThrow(ValidationError);
  });

  test("a class may ignore extra columns", async () => {
    class Summary extends frozen({ name: String, joined: Date }, { unknownArguments: "ignore" }) {}
    const { name, joined } = user();
    expect({ ...new Summary((await roundTrip(user(), jsonColumn)) as never) }).toEqual({ name, joined });
  });
});

describe("TypeORM", () => {
  const id = { type: Number, primary: true, generated: true };
  const json = { type: "simple-json" } as const;
  const columns = { id, name: { type: String }, age: { type: Number } };

  async function repository(table: EntitySchema, options = {}) {
    const source = new DataSource({ type: "sqljs", entities: [table], synchronize: true, ...options });
    return (await source.initialize()).getRepository<any>(table);
  }

  test("trap: an entity is built with no arguments", async () => {
    const target = define(userFields, { name: "User" });
    await expect(repository(new EntitySchema<any>({ name: "User", target, columns }))).rejects.toThrow(
      ArgumentError,
    );
  });

  test("trap: with the constructor skipped, a frozen entity cannot be saved, and none is validated", async () => {
    const table = new EntitySchema<any>({ name: "User", target: User, columns });
    const users = await repository(table, { entitySkipConstructor: true });
    await expect(users.save(user())).rejects.toThrow(TypeError);
    await users.insert({ name: "Bad", age: -1 });
    expect((await users.findOneBy({ name: "Bad" })).age).toBe(-1);
  });

  test("a table of the wire form brings everything back", async () => {
    const text = { type: String };
    const all = { ...columns, joined: text, token: text, roles: json, homes: json, quota: json };
    const admins = await repository(new EntitySchema<any>({ name: "admin", columns: all }));
    await admins.save(unstructure(admin()));
    expect(structure(await admins.find(), t.array(Admin))).toStrictEqual([admin()]);
  });

  test("a date column is read as it is", async () => {
    const addresses = await repository(
      new EntitySchema<any>({
        name: "address",
        columns: { id, city: { type: String }, since: { type: Date } },
      }),
    );
    await addresses.save(unstructure(user().homes[0]));
    expect(structure(await addresses.find(), t.array(Address))).toStrictEqual(user().homes);
  });
});

describe("MongoDB", async () => {
  const { toDocument } = await recipe("toDocument");
  const stored = (document: any) => BSON.deserialize(BSON.serialize(document));

  class Account extends frozen({
    id: field(ObjectId, { metadata: wire({ key: "_id" }) }),
    owner: t.tagged("kind", { user: User, admin: Admin }),
    friends: t.array(ObjectId),
    closed: t.nullable(Date),
  }) {}
  const account = new Account({
    id: new ObjectId(),
    owner: admin(),
    friends: [new ObjectId()],
    closed: new Date(5),
  });

  test("trap: an instance loses its Sets, and the wire form has Dates as text", () => {
    expect(stored(user()).roles).toEqual({});
    expect(stored(unstructure(user())).joined).toBe("2024-01-31T09:30:00.000Z");
  });

  test("trap: the ObjectId that `bson` exports is not the driver's", async () => {
    const { ObjectId: Copy } = await import("bson");
    expect(() => structure(stored({ id: new Copy() }).id, Copy)).toThrow("a second copy of its package");
  });

  test("the recipe stores BSON's own types at any depth", () => {
    expect(stored(toDocument(account))).toMatchObject({
      _id: account.id,
      owner: { joined: userArgs().joined, roles: ["editor"], homes: [{ since: new Date(0) }] },
      friends: account.friends,
      closed: new Date(5),
    });
  });

  test("and brings back an equal instance", () => {
    const result = structure(stored(toDocument(account)), Account);
    expect(result).toStrictEqual(account);
    expect(result.equals(account)).toBe(true);
  });

  test("an id of another type is refused", () => {
    const document = { ...toDocument(account), _id: 7 };
    expect(() => structure(document, Account)).toThrow("Account._id");
  });
});

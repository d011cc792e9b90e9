// What docs/choosing.md says of other libraries, asked of the installed versions.
import "reflect-metadata";
import { instanceToPlain, plainToInstance, Type } from "class-transformer";
import {
  IsEmail,
  IsInt,
  IsUUID,
  registerDecorator,
  validate,
  ValidateNested,
  validateSync,
} from "class-validator";
import { Data, Effect, Equal, Hash, Schema, SchemaGetter } from "effect";
import { describe, expect, test } from "vitest";
import { z } from "zod";

describe("Zod", () => {
  const Point = z.object({ x: z.number() });

  test("gives plain objects, unchecked on assignment, and frozen under readonly", () => {
    const point = Object.assign(Point.parse({ x: 1 }), { x: "one" });
    expect(point).toStrictEqual({ x: "one" });
    expect(Object.isFrozen(Point.readonly().parse({ x: 1 }))).toBe(true);
  });

  test("needs a codec to write a Date or a Set as JSON", () => {
    expect(z.encode(z.date(), new Date(0))).toEqual(new Date(0));
    expect(z.encode(z.set(z.number()), new Set([1]))).toEqual(new Set([1]));
    const Time = z.codec(z.number(), z.date(), { decode: (n) => new Date(n), encode: (date) => +date });
    expect(z.encode(Time, new Date(5))).toBe(5);
  });

  test("has both standards, asynchronous rules, formats and languages", async () => {
    expect(Point["~standard"].jsonSchema.input({ target: "draft-07" })).toMatchObject({ type: "object" });
    expect((await Point.refine(async () => false).safeParseAsync({ x: 1 })).success).toBe(false);
    expect([z.email(), z.uuid(), z.ipv6()].some((format) => format.safeParse("a").success)).toBe(false);
    expect(Object.keys(z.locales).length).toBeGreaterThan(20);
  });
});

describe("Effect", () => {
  class Point extends Schema.Class<Point>("Point")({ x: Schema.Number }) {}

  test("validates in the constructor, but not on assignment, and does not freeze", () => {
    expect(() => new Point({ x: "one" as never })).toThrow();
    expect(Object.assign(new Point({ x: 1 }), { x: "one" }).x).toBe("one");
  });

  test("compares and hashes by value", () => {
    const [a, b] = [new Point({ x: 1 }), new Point({ x: 1 })];
    expect([Equal.equals(a, b), Hash.hash(a)]).toEqual([true, Hash.hash(b)]);
  });

  test("writes Dates and Sets as JSON, and reads them back", () => {
    class Task extends Schema.Class<Task>("Task")({
      due: Schema.Date,
      tags: Schema.ReadonlySet(Schema.String),
    }) {}
    const data = { due: "1970-01-01T00:00:00.000Z", tags: ["a"] };
    const codec = Schema.toCodecJson(Task);
    expect(Schema.encodeSync(codec)(Schema.decodeUnknownSync(codec)(data))).toEqual(data);
  });

  test("has both standards, asynchronous rules and some formats", async () => {
    expect(Schema.toStandardSchemaV1(Point)["~standard"].validate({ x: 1 })).toEqual({
      value: new Point({ x: 1 }),
    });
    expect(
      Schema.toStandardJSONSchemaV1(Schema.String)["~standard"].jsonSchema.input({ target: "draft-07" }),
    ).toMatchObject({ type: "string" });
    const later = SchemaGetter.checkEffect<string>(() => Effect.promise(async () => false));
    const Refused = Schema.String.pipe(Schema.decode({ decode: later, encode: SchemaGetter.passthrough() }));
    await expect(Schema.decodeUnknownPromise(Refused)("a")).rejects.toThrow();
    expect(Schema.is(Schema.String.check(Schema.isUUID()))("a")).toBe(false);
  });

  test("Data.Class checks nothing", () => {
    class Light extends Data.Class<{ x: number }> {}
    expect(new Light({ x: "one" as never }).x).toBe("one");
  });
});

describe("class-validator", () => {
  class Point {
    x: unknown = "one";
  }
  IsInt()(Point.prototype, "x");

  test("checks an instance only when asked, and is no Standard Schema", () => {
    const point = new Point();
    expect(validateSync(point)).toHaveLength(1);
    expect("~standard" in Point).toBe(false);
  });

  test("needs two more decorators for a nested class", () => {
    class Line {}
    const errors = (x: unknown) =>
      validateSync(plainToInstance(Line, { end: { x } }), { forbidUnknownValues: false });
    ValidateNested()(Line.prototype, "end");
    expect(errors("one")).toEqual([]);
    Type(() => Point)(Line.prototype, "end");
    expect([errors("one").length, errors(1).length]).toEqual([1, 0]);
  });

  test("reads a Date by a decorator, and writes a Set as an array that stays one", () => {
    class Task {}
    Type(() => Date)(Task.prototype, "due");
    const data = JSON.parse(JSON.stringify(instanceToPlain({ due: new Date(0), tags: new Set(["a"]) })));
    expect({ ...plainToInstance(Task, data as object) }).toEqual({ due: new Date(0), tags: ["a"] });
  });

  test("has formats and asynchronous rules", async () => {
    class Signup {}
    IsEmail()(Signup.prototype, "email");
    IsUUID()(Signup.prototype, "id");
    registerDecorator({
      target: Signup,
      propertyName: "name",
      async: true,
      validator: { validate: async () => false },
    });
    expect(await validate(new Signup())).toHaveLength(3);
  });
});

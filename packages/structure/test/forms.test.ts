import { define, field, frozen, init, validates, type Init } from "@attrs/decorators";
import * as kernel from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { jsonSchema, safeStructure, structure, unstructure } from "@attrs/structure";
import { checkTypes, ge } from "@attrs/validators";
import { describe, expect, it } from "vitest";
import { issues, roundTrip } from "./support";

const { t } = kernel;

describe("decorated classes", () => {
  @frozen
  class Server {
    @field(String) host!: string;
    @field(Number, { validator: ge(1) }) port = 80;
    constructor(args: Init<Server>) {
      init(this, args, Server);
    }
    @validates("host") isNamed(host: string) {
      return host !== "";
    }
  }

  @define
  class Pool {
    @field(t.array(Server)) servers: Server[] = [];
    @field(Date) since!: Date;
    constructor(args: Init<Pool>) {
      init(this, args, Pool);
    }
  }

  it("are built, with initialisers as defaults, and written back", () => {
    const pool = structure({ since: "1970-01-01T00:00:00Z", servers: [{ host: "a" }] }, Pool);
    expect(pool.servers).toStrictEqual([new Server({ host: "a", port: 80 })]);
    expect(roundTrip(pool, Pool, { omitDefaults: true })).toStrictEqual(pool);
  });

  it("report every problem, and no key that an initialiser covers", () => {
    expect(issues({ servers: [{ host: "a" }, {}, { host: "", port: 0 }, { port: "1" }] }, Pool)).toEqual([
      "servers[1].host is required",
      expect.stringMatching(/^servers\[2\].host is invalid/),
      "servers[2].port must be >= 1 (got 0)",
      "servers[3].host is required",
      'servers[3].port must be a number (got "1")',
      "since is required",
    ]);
  });

  it("show unions and jsonSchema which keys are really required", () => {
    expect(jsonSchema(Server).required).toEqual(["host"]);
    expect(structure({ host: "a", servers: [] }, t.union(Pool, Server))).toBeInstanceOf(Server);
  });
});

describe("legacy classes", () => {
  const tooSmall = new attr.exceptions.ValueError("too small");
  const positive = (_inst: unknown, _attribute: unknown, value: number) => {
    if (value <= 0) throw tooSmall;
  };

  @attr.s({ frozen: true })
  class Size extends attr.Base {
    @attr.ib({ type: Number, validator: positive }) width!: number;
    @attr.ib({ type: Number, converter: (text: string) => JSON.parse(text), default: 1 }) height!: number;
    @attr.ib({ type: String, default: null, kw_only: true }) _unit!: string | null;
  }
  const Box = attr.make_class("Box", {
    sizes: attr.ib({ type: t.array(Size) }),
    extra: attr.ib({ factory: () => ({}) }),
  });

  it("are built by position and keyword, and written back", () => {
    const box: any = structure({ sizes: [{ width: 2, height: "3", unit: "cm" }, { width: 1 }] }, Box);
    expect(box.sizes).toStrictEqual([new Size(2, "3", attr.kw({ unit: "cm" })), new Size(1)]);
    expect(unstructure(box)).toEqual({
      sizes: [
        { width: 2, height: 3, unit: "cm" },
        { width: 1, height: 1 },
      ],
      extra: {},
    });
    expect(roundTrip(box, Box)).toStrictEqual(box);
  });

  it("turn unwrapped exceptions into issues", () => {
    expect(safeStructure({ sizes: [{ width: 0, height: "{" }, {}] }, Box).issues).toEqual([
      { path: ["sizes", 0, "width"], message: "is invalid: too small", cause: tooSmall },
      {
        path: ["sizes", 0, "height"],
        message: expect.stringContaining("JSON"),
        cause: expect.any(SyntaxError),
      },
      { path: ["sizes", 1, "width"], message: "is required" },
    ]);
  });

  it("may be the parents of modern classes", () => {
    class Cube extends kernel.frozen({ depth: Number }, { extends: Size }) {}
    expect({ ...structure({ width: 1, depth: 2 }, Cube) }).toEqual({
      width: 1,
      height: 1,
      _unit: null,
      depth: 2,
    });
    expect(issues({}, Cube)).toEqual(["width is required", "depth is required"]);
  });
});

it("reports a wrong type once under checkTypes()", () => {
  const Checked = kernel.makeClass("Checked", { a: Number, b: t.array(String) }, { plugins: [checkTypes()] });
  expect(issues({ a: "1", b: ["x"] }, Checked)).toEqual(['a must be a number (got "1")']);
});

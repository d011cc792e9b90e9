import { toInt } from "@attrs/converters";
import { defaults, define, field, init, override, validates, type Init } from "@attrs/decorators";
import * as kernel from "@attrs/kernel";
import { fields, initSubclass } from "@attrs/kernel";
import { gt, lt } from "@attrs/validators";
import { expect, test } from "vitest";

declare const flavour: { useDefineForClassFields: boolean };

const namesOf = (Class: object) => fields(Class).map((each) => each.name);

@define
class Server {
  @field(Number, { default: 80, converter: toInt, validator: gt(0) }) port!: number;
  @field(String) host = "localhost";
  constructor(args?: Init<Server>) {
    init(this, args, Server);
  }
  describe(): string {
    return `${this.host}:${this.port}`;
  }
}

test("siblings see their parent's fields and never each other's", () => {
  @define
  class Web extends Server {
    @field(String) root = "/";
    constructor(args?: Init<Web>) {
      super(args);
      init(this, args, Web);
    }
    override describe(): string {
      return super.describe() + this.root;
    }
  }
  @define
  class Mail extends Server {
    @field(String) domain = "example.com";
    constructor(args?: Init<Mail>) {
      super(args);
      init(this, args, Mail);
    }
  }
  expect([Server, Web, Mail].map(namesOf)).toEqual([
    ["port", "host"],
    ["port", "host", "root"],
    ["port", "host", "domain"],
  ]);
  expect(new Web({ port: 1, root: "/www" }).describe()).toBe("localhost:1/www");
  expect(() => new Mail({ root: "/" } as never)).toThrow('"root"');
});

test("@override changes the default alone, and the field keeps its place", () => {
  @define
  class Secure extends Server {
    @override({ default: 443 }) override port: number = undefined!;
    constructor(args?: Init<Secure>) {
      super(args);
      init(this, args, Secure);
    }
  }
  expect(namesOf(Secure)).toEqual(["port", "host"]);
  expect([new Secure().port, new Secure({ port: "81" as never }).port, new Server().port]).toEqual([
    443, 81, 80,
  ]);
  expect(() => new Secure({ port: -1 })).toThrow("Secure.port must be > 0");
});

test("a subclass's initialiser replaces an inherited default, and never an argument", () => {
  @define
  class Low extends Server {
    @override({ validator: lt(1024) }) override port = 8;
    override host = "low";
    constructor(args?: Init<Low>) {
      super(args);
      init(this, args, Low);
    }
  }
  expect([new Low().describe(), new Low({ port: 9, host: "h" }).describe()]).toEqual(["low:8", "h:9"]);
  expect(() => new Low({ port: 2000 })).toThrow("Low.port must be < 1024");
});

test("@field on an inherited name replaces the field and moves it last", () => {
  @define
  class Any extends Server {
    @field(Number) override port = -1;
    constructor(args?: Init<Any>) {
      super(args);
      init(this, args, Any);
    }
  }
  expect(String(new Any())).toBe('Any(host="localhost", port=-1)');
});

test("methods may serve inherited fields, pass to subclasses once, and leave the parent alone", () => {
  let runs = 0;
  @define
  abstract class Even extends Server {
    @validates("port") check(port: number) {
      runs++;
      return port % 2 === 0;
    }
    @defaults("host") hostOfPort() {
      return `node-${this.port}`;
    }
  }
  @define
  class Leaf extends Even {
    constructor(args?: Init<Leaf>) {
      super(args);
      init(this, args, Leaf);
    }
    // A decorated method is taken as it was written, so a namesake cannot switch it off by accident.
    override check() {
      return true;
    }
  }
  expect([new Leaf().describe(), runs]).toEqual(["node-80:80", 1]);
  expect(() => new Leaf({ port: 1 })).toThrow("check returned false");
  expect(new Server({ port: 1 }).describe()).toBe("localhost:1");
});

test("the newest default wins, be it an option or an initialiser, however deep the class", () => {
  class Remote extends kernel.define(
    { host: kernel.field(String, { default: "remote" }) },
    { extends: Server },
  ) {}
  class Far extends kernel.define({}, { extends: Remote }) {}
  @define
  class Near extends Server {
    override port = 1;
    constructor(args?: Init<Near>) {
      super(args);
      init(this, args, Near);
    }
  }
  class Nearer extends kernel.define({}, { extends: Near }) {}
  expect([new Far().describe(), new Nearer().describe()]).toEqual(["remote:80", "localhost:1"]);
});

test("decorated and generated classes extend each other", () => {
  class Named extends kernel.frozen({ name: String }, { extends: Server }) {}
  @define
  class Tagged extends Named {
    @field(String) tag = "none";
    constructor(args: Init<Tagged, "name">) {
      super(args);
      init(this, args, Tagged);
    }
  }
  expect(String(new Named({ name: "a" }))).toBe('Named(port=80, host="localhost", name="a")');
  const tagged = new Tagged({ name: "b", tag: "t" });
  expect(String(tagged)).toBe('Tagged(port=80, host="localhost", name="b", tag="t")');
  expect(Object.isFrozen(tagged)).toBe(true);
});

test("initSubclass runs once for each subclass, when its fields and statics are in place", () => {
  const seen: unknown[] = [];
  @define
  class Shape {
    static tag = "shape";
    static [initSubclass](Subclass: typeof Shape) {
      seen.push([Subclass, this === Subclass, Subclass.name, Subclass.tag, namesOf(Subclass)]);
    }
    constructor(args?: object) {
      init(this, args, Shape);
    }
  }
  class Round extends Shape {}
  @define
  class Circle extends Round {
    static override tag = "circle";
    @field(Number) radius = 1;
    constructor(args?: Init<Circle>) {
      super(args);
      init(this, args, Circle);
    }
  }
  const expected = [
    [Round, true, "Round", "shape", []],
    [Circle, true, "Circle", "circle", ["radius"]],
  ];
  expect(seen).toEqual(expected);
  new Circle();
  expect(seen).toEqual(expected);
});

test("in an undecorated subclass, `declare` keeps a field's value", () => {
  class Base extends kernel.define({ x: Number }) {}
  class Narrow extends Base {
    declare x: 1 | 2;
  }
  class Local extends Server {
    declare host: "localhost";
  }
  expect([new Narrow({ x: 2 }).x, new Local().host]).toEqual([2, "localhost"]);
});

test("without `declare`, useDefineForClassFields wipes the value", () => {
  class Base extends kernel.define({ x: Number }) {}
  class Narrow extends Base {
    override x!: 1 | 2;
  }
  expect(new Narrow({ x: 2 }).x).toBe(flavour.useDefineForClassFields ? undefined : 2);
});

import { defaults, define, field, frozen, init, override, validates } from "@attrs/decorators";
import { DefinitionError, fields } from "@attrs/kernel";
import { expect, test } from "vitest";

declare const flavour: { compiler: string; experimentalDecorators: boolean };

// The compiler refuses most of these mistakes. Untyped, they show what the decorators themselves do.
const loose: any = { define, field, validates };
const key = Symbol("key");

function refuses(title: string, message: string, run: () => unknown): void {
  test(`refuses ${title}`, () => {
    expect(run).toThrow(message);
    expect(run).toThrow(DefinitionError);
  });
}

// prettier-ignore
{
  refuses("a static field", "A.x is a static field, but @field goes on a public instance field", () => {
    @define class A { @loose.field() static x = 1; }
    return A;
  });
  refuses("an accessor", "A.x is an accessor, but @field", () => {
    @define class A { @loose.field() accessor x = 1; }
    return A;
  });
  refuses("a getter", "A.x is an accessor, but @field", () => {
    @define class A { @loose.field() get x() { return 1; } }
    return A;
  });
  refuses("a symbol", "is a field named by a symbol", () => {
    @define class A { @loose.field() [key] = 1; }
    return A;
  });
  refuses("@field on a method", "A.x is a method, but @field", () => {
    @define class A { @loose.field() x() {} }
    return A;
  });
  refuses("@validates on a field", "A.check is a field, but @validates goes on a public instance method", () => {
    @define class A { @field() x = 1; @loose.validates("x") check = () => true; }
    return A;
  });
  refuses("an unknown field", 'A.check has @validates for the unknown field "nmae" (did you mean "name"?)', () => {
    @define class A { @field() name = ""; @validates("nmae") check() {} }
    return A;
  });
  refuses("a field declared twice", "A.x is declared twice", () => {
    @define class A { @field() @field() x = 1; }
    return A;
  });
  refuses("two defaults", "A.x already has a default, so make cannot be its @defaults", () => {
    @define class A { @field({ default: 1 }) x!: number; @defaults("x") make() { return 2; } }
    return A;
  });
  refuses("an override of nothing", "A.x overrides nothing", () => {
    @define class A { @override() x = 1; }
    return A;
  });
  refuses("an unknown field option", 'A.x has the unknown option "defualt"', () => {
    @define class A { @loose.field({ defualt: 1 }) x = 1; }
    return A;
  });
  refuses("an unknown class option", 'A has the unknown option "frozn"', () => {
    @loose.define({ frozn: true }) class A {}
    return A;
  });
  refuses("two class decorators", "A is already an attrs class", () => {
    @define @frozen class A {}
    return A;
  });
  refuses("@field without parentheses", "A.x has @field with no parentheses: write @field()", () => {
    @define class A { @loose.field x = 1; }
    return A;
  });
  refuses("@validates without a name", "A.check has @validates with no parentheses", () => {
    @define class A { @loose.validates check() {} }
    return A;
  });
  refuses("two names at once", '@validates() takes the name of one field (got ["x", "y"])', () => loose.validates("x", "y"));
  refuses("@field on a class", "@field goes on a field of a class", () => {
    @loose.field() class A {}
    return A;
  });
  refuses("@define on a method", "@define goes on a class", () => {
    class A { @loose.define run() {} }
    return A;
  });
}

test("a refused class leaves nothing for the next", () => {
  expect(() => {
    @define
    class Bad {
      @field() lost = 1;
      @loose.field x = 1;
    }
    return Bad;
  }).toThrow(DefinitionError);
  @define
  class Good {}
  expect(fields(Good)).toEqual([]);
});

test("a subclass with no call to init of its own is reported", () => {
  @define
  class Base {
    constructor(args?: object) {
      init(this, args, Base);
    }
  }
  @define
  class Bare extends Base {}
  @define
  class Forgetful extends Base {
    @field() x = 1;
    constructor(args?: object) {
      super(args);
    }
  }
  expect(() => new Bare()).toThrow("Bare never calls init: end its constructor with init(this, args, Bare)");
  expect(() => new Forgetful()).toThrow("Forgetful never calls init");
});

// Under experimentalDecorators, no code of ours runs when such a class is constructed.
test.skipIf(flavour.experimentalDecorators)("a root class that never calls init is reported", () => {
  @define
  class Lazy {
    @field() x = 1;
  }
  expect(() => new Lazy()).toThrow("Lazy never calls init");
});

test("init may be called from a helper", () => {
  class Model {
    setUp(args?: object) {
      init(this, args, this.constructor as typeof Model);
    }
  }
  @define
  class User extends Model {
    @field() x = 1;
    constructor(args?: object) {
      super();
      this.setUp(args);
    }
  }
  expect(new User({ x: 2 }).x).toBe(2);
});

function forgetClassDecorator() {
  class Orphan {
    @field() stray = 1;
    constructor() {
      init(this, {}, Orphan);
    }
  }
  return Orphan;
}

function defineNext() {
  @define
  class Next {
    @field() own = 1;
    constructor(args?: object) {
      init(this, args, Next);
    }
  }
  return Next;
}

test("@field with no class decorator is reported, and is soon forgotten", async () => {
  const Orphan = forgetClassDecorator();
  expect(() => new Orphan()).toThrow(
    flavour.experimentalDecorators
      ? "given to attach() or a decorator"
      : "Orphan.stray has @field, but its class lacks @define",
  );
  await Promise.resolve();
  expect(String(new (defineNext())())).toBe("Next(own=1)");
});

const hasHolder = flavour.experimentalDecorators || flavour.compiler === "esbuild";

test("the very next class either does not get its fields, or says that it did", () => {
  forgetClassDecorator();
  const Next = defineNext();
  if (hasHolder) expect(String(new Next())).toBe("Next(own=1)");
  else expect(() => new Next()).toThrow('Next was given the @field on "stray" of a class before it');
});

test.runIf(hasHolder)("a parent that lacks its class decorator is reported", () => {
  expect(() => {
    @define
    class Child extends forgetClassDecorator() {}
    return Child;
  }).toThrow("Child.stray is inherited and has @field, but its class lacks @define");
});

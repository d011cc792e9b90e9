// This program only has to compile, in both flavours.
import { toInt } from "@attrs/converters";
import { converts, define, field, init, validates, type Init } from "@attrs/decorators";
import { evolve, t } from "@attrs/kernel";
import { ge, minLen } from "@attrs/validators";
import { expectTypeOf } from "vitest";

@define
export class User {
  @field(String, { validator: (name) => name.length > 0 }) readonly name!: string;
  @field(Number, { default: "0", converter: toInt, validator: ge(0) }) age!: number;
  @field(t.optional(String)) _nick?: string | undefined;
  @field(t.optional(String)) motto?: string;
  @field(String) role: "admin" | "guest" = "guest";
  @field(Array) tags: string[] = [];
  @field({ default: null }) manager!: User | null;
  @field({ validator: minLen(1) }) title = "none";
  @field() loose: any;
  @field(Number) private secret = 1;

  constructor(args: Init<User, "name", { age?: number | string }>) {
    init(this, args, User);
  }

  greet(): string {
    return this.name + this.secret;
  }
}

expectTypeOf<Omit<ConstructorParameters<typeof User>[0], "loose">>().toEqualTypeOf<{
  name: string;
  age?: number | string;
  nick?: string | undefined;
  motto?: string | undefined;
  role?: "admin" | "guest" | undefined;
  tags?: string[] | undefined;
  manager?: User | null | undefined;
  title?: string | undefined;
}>();
expectTypeOf<Init<User>["loose"]>().toBeAny();
expectTypeOf(evolve(new User({ name: "Ada", age: "36" }), { role: "admin" })).toEqualTypeOf<User>();
// @ts-expect-error the name is needed
new User({});
// @ts-expect-error a method is no argument
new User({ name: "Ada", greet: () => "" });

@define
export class Box<T> {
  @field() value!: T;
  constructor(args: Init<Box<T>, "value">) {
    init(this, args, Box);
  }
}
expectTypeOf(new Box<number>({ value: 1 }).value).toEqualTypeOf<number>();

// @ts-expect-error an unknown option
@define({ frozn: true })
export class Mistakes {
  // @ts-expect-error the property is text
  @field(Number) a!: string;
  // @ts-expect-error the converter returns a number
  @field({ converter: toInt }) b!: string;
  // @ts-expect-error the default is text
  @field(Number, { default: "0" }) c!: number;
  // @ts-expect-error the validator is for numbers
  @field(String, { validator: ge(0) }) d!: string;
  // @ts-expect-error the field may hold null
  @field(t.nullable(Number)) e!: number;
  // @ts-expect-error not a field
  @field() method() {}
  // @ts-expect-error a constructor cannot wait
  @validates("a") async slow() {}
  // @ts-expect-error not a method
  @converts("a") property = 1;
}

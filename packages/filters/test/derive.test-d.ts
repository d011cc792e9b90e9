import * as decorators from "@attrs/decorators";
import { omit, partial, pick } from "@attrs/filters";
import { field, frozen, t, type Args, type Values } from "@attrs/kernel";
import { wire, type Wire } from "@attrs/structure";
import { expectTypeOf } from "vitest";

class User extends frozen({
  _id: field(Number, { metadata: wire({ key: "pk" }) }),
  age: field(Number, { default: 0, converter: (text: string | number) => +text }),
  born: t.nullable(Date),
}) {}

class NewUser extends frozen(omit(User, "_id")) {}
expectTypeOf<Args<NewUser>>().toEqualTypeOf<{ born: Date | null; age?: string | number | undefined }>();

class Named extends frozen({ ...pick(omit(User, "age"), "_id"), name: String }) {}
expectTypeOf<Args<Named>>().toEqualTypeOf<{ id: number; name: string }>();
expectTypeOf<Wire<Named>>().toEqualTypeOf<{ pk: number; name: string }>();

class Changes extends frozen(partial(omit(User, "_id"))) {}
expectTypeOf<Args<Changes>>().toEqualTypeOf<{
  age?: string | number | undefined;
  born?: Date | null | undefined;
}>();
expectTypeOf<Values<Changes>>().toEqualTypeOf<{
  readonly age: number | undefined;
  readonly born: Date | null | undefined;
}>();
expectTypeOf<Wire<Changes>>().toEqualTypeOf<{ age?: number; born?: string | null }>();

@decorators.define
class Decorated {
  @decorators.field(String) name!: string;
  @decorators.field(Number) size = 1;
  @decorators.field(Number) id!: number;
  constructor(args: decorators.Init<Decorated, "name" | "id">) {
    decorators.init(this, args, Decorated);
  }
}
class FromDecorated extends frozen(omit(Decorated, "id")) {}
expectTypeOf<Args<FromDecorated>>().toEqualTypeOf<{ name: string; size?: number | undefined }>();

// @ts-expect-error a field goes by its name
pick(User, "id");
// @ts-expect-error it is gone
pick(omit(User, "age"), "age");

import { define, field, fieldsByName, override, t, type MetaOf, type SpecOf } from "@attrs/kernel";
import { expectTypeOf } from "vitest";

declare module "@attrs/kernel" {
  interface FieldMetadata {
    readonly unit?: "kg" | "m";
  }
}

// Metadata
class Parcel extends define(
  {
    weight: field(Number, { metadata: { unit: "kg", other: [1] }, description: "With the wrapping" }),
    length: field(Number, { metadata: { unit: "m" } }),
    note: t.optional(String),
  },
  { description: "A thing to post", unknownArguments: "ignore" },
) {}
expectTypeOf(fieldsByName(Parcel).weight.metadata.unit).toEqualTypeOf<"kg">();
expectTypeOf(fieldsByName(Parcel).note.metadata.unit).toEqualTypeOf<"kg" | "m" | undefined>();
// @ts-expect-error the added option has a type
field(Number, { metadata: { unit: "lb" } });
// @ts-expect-error metadata is a record
field(Number, { metadata: "kg" });
// @ts-expect-error no such choice
define({}, { unknownArguments: "allow" });

class Tube extends define(
  { weight: override({ default: 1 }), length: override({ metadata: { rolled: true } }) },
  { extends: Parcel },
) {}
type TubeSpecs = MetaOf<Tube>["specs"];
expectTypeOf<TubeSpecs["weight"]["metadata"]["unit"]>().toEqualTypeOf<"kg">();
expectTypeOf<TubeSpecs["length"]["metadata"]>().toEqualTypeOf<{ readonly rolled: true }>();

// The declared type outlives a converter and an override.
const converted = field(Date, { converter: (text: string) => new Date(text) });
expectTypeOf<SpecOf<typeof converted>["form"]>().toEqualTypeOf<DateConstructor>();
expectTypeOf(fieldsByName(Tube).weight["~spec"].form).toEqualTypeOf<NumberConstructor>();
expectTypeOf(converted.description).toEqualTypeOf<string | undefined>();

// Generator hooks
field(Number, {
  *onSet(value) {
    yield value + 1;
  },
});
field(Number, {
  // @ts-expect-error it yields the wrong type
  *onSet(value) {
    yield value.toFixed();
  },
});
const untyped = field({
  default: 0,
  *onSet(value) {
    yield value;
  },
});
expectTypeOf(untyped["~spec"].value).toEqualTypeOf<number>();
define(
  { n: Number },
  {
    *onSet(value) {
      yield value;
    },
  },
);

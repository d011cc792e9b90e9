import { order } from "@attrs/compare";
import * as kernel from "@attrs/kernel";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { createEditor, errorsIn } from "./support/editor";

const editor = createEditor();
const imports = `import { define, definePlugin, evolve, field, frozen, override, t, type PluginTypes } from "@attrs/kernel";
import { order } from "@attrs/compare";
import { omit } from "@attrs/filters";
import { z } from "zod";`;

describe("a field keeps its JSDoc, its definition and its rename", () => {
  const classes = `${imports}
    interface Adding extends PluginTypes { members: { names: keyof this["values"] } }
    class Base extends frozen({
      /** About it. */
      title: String, _secret: field(Number, { default: 0 }) }) {}
    class Child extends frozen({ extra: t.optional(Number) }, { extends: Base }) {}
    class Plugged extends frozen({}, { extends: Child, plugins: [definePlugin<Adding>({ name: "adding" })] }) {}
    class Derived extends frozen(omit(Base, "_secret")) {}
    declare const base: Base, child: Child, plugged: Plugged, derived: Derived;`;

  test.each([
    "base.title",
    'new Base({ title: "" })',
    "child.title",
    'new Child({ title: "" })',
    'evolve(child, { title: "" })',
    "plugged.title",
    'new Plugged({ title: "" })',
    "derived.title",
  ])("in %s", (use) => {
    const text = classes + use;
    const [file, at, declared] = [editor.open(text), text.lastIndexOf("title"), text.indexOf("title")];
    const { service } = editor;
    expect(ts.displayPartsToString(service.getQuickInfoAtPosition(file, at)?.documentation)).toBe(
      "About it.",
    );
    expect(service.getDefinitionAtPosition(file, at)?.map(({ textSpan }) => textSpan.start)).toEqual([
      declared,
    ]);
    expect(
      service.findRenameLocations(file, declared, false, false, {})?.map(({ textSpan }) => textSpan.start),
    ).toContain(at);
  });
});

describe("a beginner's mistake gets a short error with the remedy, when compiled and when run", () => {
  enum Colour {
    Red = "red",
  }

  test.each([
    ["[String]", [String], "t.array(Type)"],
    ["0", 0, "field(Type, { default: value })"],
    ['"a"', "a", "field(Type, { default: value })"],
    ["{ type: Number }", { type: Number }, "field(Type, { ...options })"],
    ["{ city: String }", { city: String }, "t.object({ ... })"],
    ["Colour", Colour, "t.enum(Enum)"],
    ["z.string()", z.string(), "t.schema(schema)"],
    ["() => Date", () => Date, "t.lazy(() => Class)"],
  ])("%s", (written, value, remedy) => {
    const errors = errorsIn(
      editor,
      `${imports} enum Colour { Red = "red" } define({ ok: String, x: ${written} });`,
    );
    expect(errors).toEqual([expect.stringContaining(`write ${remedy}`)]);
    expect(errors[0]!.length).toBeLessThan(200);
    for (const x of [value, kernel.t.array(value as never), kernel.field(value as never, {})]) {
      expect(() => kernel.makeClass("C", { x } as never)).toThrow(
        new RegExp(`^C.x needs a type .*: write ${remedy.replace(/[(){}.]/g, "\\$&")}`),
      );
    }
  });

  test("a plugin that was not called", () => {
    const errors = errorsIn(editor, `${imports} define({ x: Number }, { plugins: [order] });`);
    expect(errors).toEqual([expect.stringMatching(/^Type '\(\) => Plugin<.{0,200}$/)]);
    expect(() => kernel.define({}, { plugins: [order as never] })).toThrow(
      "has the function order as a plugin: call it",
    );
  });
});

test("evolve on a union says in few words what is not shared", () => {
  const errors = errorsIn(
    editor,
    `${imports}
    class Circle extends frozen({ x: Number, radius: Number }) {}
    class Square extends frozen({ x: Number, side: Number }) {}
    declare const shape: Circle | Square;
    evolve(shape, { x: 2 }); evolve(shape, { radius: 2 }); evolve(shape, { side: 2 });`,
  );
  expect(errors.map((error) => error.length < 400)).toEqual([true, true]);
});

// Under `exactOptionalPropertyTypes`, such a default is refused.
test("a default that may be undefined is in the field's type", () => {
  const text = `${imports}
    declare const fromEnvironment: string | undefined;
    class Config extends define({ host: field(String, { default: fromEnvironment }), port: field(Number, { default: 1 }) }) {}
    new Config().port.toFixed() + new Config().host.trim();`;
  expect(errorsIn(editor, text)).toEqual(["Object is possibly 'undefined'."]);
});

import "./dom";
import { evolve, schema, structure, unstructure } from "@attrs/all";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FormApi } from "@tanstack/react-form";
import { act, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { createFormControl, useForm } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { recipe } from "../recipe";
import { Address, Admin, admin, user } from "./models";

/** Renders a form, and gives the means to use it as a person would. */
async function render(form: ReactNode) {
  const page = document.body.appendChild(document.createElement("div"));
  await act(async () => createRoot(page).render(form));
  const fire = (selector: string, type: string) =>
    act(
      async () =>
        void page
          .querySelector(selector)!
          .dispatchEvent(new Event(type, { bubbles: true, cancelable: true })),
    );
  return {
    fire,
    message: () => page.querySelector("output")!.textContent,
    type(selector: string, text: string) {
      // React notices a new value only if it went past React's own setter.
      Reflect.set(HTMLInputElement.prototype, "value", text, page.querySelector(selector));
      return fire(selector, "input");
    },
  };
}

const moved = () => evolve(admin(), { homes: [new Address({ city: "Rome", since: new Date(0) })] });

describe("react-hook-form", () => {
  test("trap: with an instance as defaultValues, an edit throws", () => {
    const edit = () => createFormControl({ defaultValues: user() }).setValue("homes.0.city", "Rome");
    expect(edit).toThrow(TypeError);
  });

  test("the recipe shows an issue, and then saves an instance", async () => {
    const { EditUser, User } = await recipe("EditUser");
    const onSave = vi.fn();
    const form = await render(<EditUser user={new User({ name: "Ada", age: 36 })} onSave={onSave} />);
    await form.type("[name=age]", "-1");
    await form.fire("form", "submit");
    expect([form.message(), onSave.mock.calls]).toEqual(["must be >= 0 (got -1)", []]);
    await form.type("[name=age]", "37");
    await form.fire("form", "submit");
    expect(onSave.mock.calls[0]![0]).toStrictEqual(new User({ name: "Ada", age: 37 }));
  });

  test("a nested field is edited, and what has no input is kept", async () => {
    const onSave = vi.fn();
    function EditCity() {
      const resolver = standardSchemaResolver(schema(Admin, { coerce: "form" }));
      const { register, handleSubmit, formState } = useForm({
        resolver,
        defaultValues: unstructure(admin()),
      });
      return (
        <form onSubmit={handleSubmit(onSave)}>
          <input {...register("homes.0.city")} />
          <output>{formState.errors.homes?.[0]?.city?.message}</output>
        </form>
      );
    }
    const form = await render(<EditCity />);
    await form.type("input", "");
    await form.fire("form", "submit");
    expect(form.message()).toContain("length");
    await form.type("input", "Rome");
    await form.fire("form", "submit");
    expect(onSave.mock.calls[0]![0]).toStrictEqual(moved());
  });
});

describe("TanStack Form", () => {
  test("trap: an edit turns an instance into a plain object, and that is what is submitted", async () => {
    const onSubmit = vi.fn();
    const form = new FormApi({ defaultValues: user(), onSubmit });
    form.setFieldValue("age", 37);
    await form.handleSubmit();
    expect(onSubmit.mock.calls[0]![0].value.constructor).toBe(Object);
  });

  test("the recipe shows an issue, and then saves an instance", async () => {
    const { EditLine, Line } = await recipe("EditLine");
    const onSave = vi.fn();
    const form = await render(<EditLine line={new Line({ sku: "tea" })} onSave={onSave} />);
    await form.type("input", "0");
    await form.fire("button", "click");
    expect([form.message(), onSave.mock.calls]).toEqual(["must be >= 1 (got 0)", []]);
    await form.type("input", "2");
    await form.fire("button", "click");
    expect(onSave.mock.calls[0]![0]).toStrictEqual(new Line({ sku: "tea", qty: 2 }));
  });

  test("a nested field is edited, and the rest is kept", async () => {
    const onSave = vi.fn();
    const form = new FormApi({
      defaultValues: unstructure(admin()),
      validators: { onChange: schema(Admin) },
      onSubmit: ({ value }) => onSave(structure(value, Admin)),
    });
    form.setFieldValue("homes[0].city", "");
    form.validate("change");
    expect(Object.keys(form.state.errorMap.onChange!)).toEqual(["homes[0].city"]);
    form.setFieldValue("homes[0].city", "Rome");
    form.validate("change");
    await form.handleSubmit();
    expect(onSave.mock.calls[0]![0]).toStrictEqual(moved());
  });
});

import { ArgumentError, define, field, frozen, t } from "@attrs/kernel";
import { expect, expectTypeOf, test } from "vitest";
import { builder } from "../builder";

class Mail extends frozen(
  { to: String, subject: String, cc: t.optional(String), retries: field(Number, { default: 3 }) },
  { plugins: [builder] },
) {
  summary() {
    return `${this.to}: ${this.subject}`;
  }
}
class Reply extends frozen({ _thread: Number }, { extends: Mail, positional: ["thread"] }) {}

test("it builds the class that it is called on", () => {
  const mail = Mail.builder().subject("Tea").retries(1).to("ada").build();
  expectTypeOf(mail).toEqualTypeOf<Mail>();
  expect(mail).toStrictEqual(new Mail({ to: "ada", subject: "Tea", retries: 1 }));
});

test("it does not build until the required arguments are set", () => {
  const partial = Mail.builder().to("ada").cc("eve");
  expectTypeOf(partial.build).toEqualTypeOf<{ missing: "subject" }>();
  // @ts-expect-error the subject is not set
  expect(() => partial.build()).toThrow(ArgumentError);
});

test("a step takes its argument's type, and leaves the builder before it as it was", () => {
  const toAda = Mail.builder().to("ada");
  expectTypeOf(toAda.subject).parameter(0).toEqualTypeOf<string>();
  toAda.to("eve");
  expect(toAda.subject("Tea").build().summary()).toBe("ada: Tea");
});

test("a subclass's builder needs its arguments too", () => {
  const partial = Reply.builder().to("ada").subject("Tea");
  expectTypeOf(partial.build).toEqualTypeOf<{ missing: "thread" }>();
  const reply = partial.thread(7).build();
  expectTypeOf(reply).toEqualTypeOf<Reply>();
  expect(reply).toStrictEqual(new Reply(7, { to: "ada", subject: "Tea" }));
});

test("an argument called build is refused", () => {
  expect(() => define({ build: Number }, { plugins: [builder] })).toThrow('an argument called "build"');
});

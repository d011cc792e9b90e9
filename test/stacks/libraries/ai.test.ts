import { schema, unstructure } from "@attrs/all";
import { generateText, Output, stepCountIs, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { expect, test } from "vitest";
import { recipe } from "../recipe";
import { Admin, admin, User, user } from "./models";

const { book } = await recipe("book");
const booking = { start: "2024-01-31T09:30:00.000Z", guests: ["ada@example.com"] };

function modelSaying(...parts: object[]) {
  const usage = { inputTokens: {}, outputTokens: {} };
  return new MockLanguageModelV3({
    doGenerate: async () =>
      ({ content: [parts.shift()], finishReason: { unified: "stop" }, usage, warnings: [] }) as any,
  });
}

/** Has a model call a tool once, and gives what the model is sent, as a provider would send it. */
async function converse(only: any, input: unknown) {
  const model = modelSaying(
    { type: "tool-call", toolCallId: "1", toolName: "only", input: JSON.stringify(input) },
    { type: "text", text: "Done" },
  );
  await generateText({ model, prompt: "Go", tools: { only }, stopWhen: stepCountIs(2) });
  const { tools, prompt } = JSON.parse(JSON.stringify(model.doGenerateCalls[1]));
  return {
    schema: tools[0].inputSchema,
    call: prompt[1].content[0].input,
    result: prompt[2].content[0].output,
  };
}

test("trap: without toJSON, the model is told of a call that it did not make", async () => {
  const { call } = await converse(
    tool({ inputSchema: schema(User), execute: () => "ok" }),
    unstructure(user()),
  );
  expect(call.roles).toEqual({});
});

test("the model sees the descriptions, its own call, and the result of a handler that got an instance", async () => {
  expect(await converse(book, booking)).toMatchObject({
    schema: {
      properties: {
        start: { description: "When the meeting starts" },
        guests: { description: "Email addresses" },
      },
    },
    call: booking,
    result: { value: "Invited 1 for Wed, 31 Jan 2024 09:30:00 GMT" },
  });
});

test("the model is told what was wrong with a bad call", async () => {
  const { result } = await converse(book, { ...booking, start: "tomorrow" });
  expect(result).toMatchObject({
    type: "error-text",
    value: expect.stringMatching(/timestamp[^]*start|start[^]*timestamp/),
  });
});

test("structured output is an instance", async () => {
  const model = modelSaying({ type: "text", text: JSON.stringify(unstructure(admin())) });
  const { output } = await generateText({
    model,
    prompt: "Go",
    output: Output.object({ schema: schema(Admin) }),
  });
  expect(output).toStrictEqual(admin());
});

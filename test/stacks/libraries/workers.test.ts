// Real workerd runs in test/installed. These tests count what a request would ask it to evaluate.
import { frozen, structure, t } from "@attrs/all";
import { afterEach, expect, test, vi } from "vitest";
import { recipe } from "../recipe";

afterEach(() => vi.restoreAllMocks());

test.runIf(process.env.ATTRS_PATH === "compiled")("trap: a type is compiled on first use", () => {
  class Task extends frozen({ tags: t.set(String) }) {}
  const evaluate = vi.spyOn(globalThis, "Function");
  structure({ tags: [] }, Task);
  expect(evaluate).toHaveBeenCalled();
});

test("under the recipe, a request evaluates nothing", async () => {
  const { worker } = await recipe("worker");
  const task = { due: "2024-01-31T09:30:00.000Z", tags: ["home"] };
  const request = new Request("http://localhost", { method: "POST", body: JSON.stringify(task) });
  const evaluate = vi.spyOn(globalThis, "Function");
  expect(await (await worker.fetch(request)).json()).toEqual(task);
  expect(evaluate).not.toHaveBeenCalled();
});

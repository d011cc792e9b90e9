import "./dom";
import { define } from "@attrs/all";
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "svelte/compiler";
import { expect, test } from "vitest";
import { load } from "../recipe";
import { admin } from "./models";

/** Mounts a component, clicks its button, and gives what the button then says. */
async function click(source: string, initial: object) {
  // Bundled for a browser, since under Node Svelte loads its server half.
  const contents = `${compile(source, { runes: true }).js.code}\nexport { flushSync, mount } from "svelte";`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: "esm",
    external: ["@attrs/*"],
    write: false,
  });
  const { default: Component, flushSync, mount } = await load(outputFiles[0]!.text, "js");
  const target = document.body.appendChild(document.createElement("div"));
  mount(Component, { target, props: { initial } });
  target.querySelector("button")!.click();
  flushSync();
  return target.textContent;
}

class Line extends define({ qty: Number }) {}

test("trap: assigning to a field of an instance in $state renders nothing", async () => {
  const line = new Line({ qty: 1 });
  const source = `<script>let { initial } = $props(); let line = $state(initial);</script>
    <button onclick={() => line.qty++}>{line.qty}</button>`;
  expect([await click(source, line), line.qty]).toEqual(["1", 2]);
});

test("the recipe renders the change", async () => {
  const page = readFileSync(join(import.meta.dirname, "../../../docs/recipes-reactivity.md"), "utf8");
  expect(await click(/```svelte\n([^]*?)```/.exec(page)![1]!, new Line({ qty: 1 }))).toBe("2");
});

test("the wire form is tracked at any depth, and structure reads it through the proxy", async () => {
  const source = `<script>
      import { structure, unstructure } from "@attrs/structure";
      let { initial } = $props();
      let data = $state(unstructure(initial));
    </script>
    <button onclick={() => (data.homes[0].city = "Rome")}>{structure(data, initial.constructor)}</button>`;
  expect(await click(source, admin())).toBe(String(admin()).replace("London", "Rome"));
});

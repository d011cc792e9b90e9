// Cloudflare Workers never allow evaluation during a request. From the date 2025-06-01 they allow it at start-up.
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/workspace.js";
import { blocksOf } from "../docs/pages";
import { compile, write } from "../support/compile";
import { consumer, expectEveryPackage, projectWith, projectWithTool, tarballs } from "./project";

let folder: string;
let Miniflare: any;

beforeAll(() => {
  folder = write(projectWith(Object.keys(tarballs)), consumer);
  compile(folder, ["program.ts"]);
  ({ Miniflare } = createRequire(join(projectWithTool("miniflare@4"), "package.json"))("miniflare"));
});

/** Bundles a module, starts it on workerd, and gives a function that sends it a request. */
function startWorker(contents: string, compatibilityDate: string) {
  const { outputFiles } = buildSync({
    stdin: { contents, loader: "ts", resolveDir: folder },
    // Hono comes from the checkout, and attrs from the tarballs.
    nodePaths: [join(root, "node_modules")],
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  const worker = new Miniflare({ modules: true, script: outputFiles[0].text, compatibilityDate, cf: false });
  onTestFinished(() => worker.dispose());
  return async (init?: RequestInit) => {
    const response = await worker.dispatchFetch("http://localhost/", init);
    return { status: response.status, text: await response.text() };
  };
}

/** A worker that defines a class at start-up, and loads the consumer program within the request. */
const PROGRAM_IN_A_REQUEST = `
  import { frozen } from "@attrs/kernel";
  frozen({ x: Number });

  export default {
    async fetch() {
      const lines = [];
      console.log = (line) => lines.push(line);
      await import("./program.js");
      return new Response(lines.join("\\n"));
    },
  };`;

/** A worker that counts the attempts to evaluate, while it uses a class from start-up and one from the request. */
const countingWorker = (atStartUp: string) => `
  import { evolve, field, frozen, t, validators } from "@attrs/all";
  import * as attrs from "@attrs/all";

  let attempts = 0;
  const count = (Original, args) => (attempts++, Original(...args));
  globalThis.Function = new Proxy(Function, { construct: count, apply: (Original, _self, args) => count(Original, args) });

  class Line extends frozen({ qty: field(Number, { validator: validators.ge(1) }), at: t.optional(Date) }) {}
  class Order extends frozen({ lines: t.array(Line) }) {}
  ${atStartUp}

  export default {
    fetch(request) {
      attempts = 0;
      const order = attrs.structure({ lines: [{ qty: 1, at: "1970-01-01T00:00:00Z" }] }, Order);
      const line = evolve(order.lines[0], { qty: 2 });
      if (request.method === "PUT") return Response.json({ results: attrs.unstructure(line).qty, attempts });
      class Late extends frozen({ line: Line }) {}
      const results = [attrs.unstructure(order), attrs.filters.asDict(line).qty, new Late({ line }).equals(new Late({ line }))];
      return Response.json({ results, attempts });
    },
  };`;

/** The manual's Hono example as a worker: its app, less the lines that call it. */
function honoWorker(): string {
  const { code } = blocksOf("docs/schemas.md").find((block) => block.code.includes("new Hono"))!;
  return `${/^[^]*?^const app = [^]*?;$/m.exec(code)![0]} export default app;`;
}

describe.each([
  { date: "2025-05-31", evaluatesAtStartUp: false },
  { date: "2025-06-01", evaluatesAtStartUp: true },
])("workerd at $date", ({ date, evaluatesAtStartUp }) => {
  test("allows evaluation where we believe that it does", async () => {
    const request = startWorker(
      `const evaluates = () => { try { return Function("return true")(); } catch { return false; } };
      const atStartUp = evaluates();
      export default { fetch: () => Response.json([atStartUp, evaluates()]) };`,
      date,
    );
    expect(JSON.parse((await request()).text)).toEqual([evaluatesAtStartUp, false]);
  });

  test("runs the consumer program inside a request", async () => {
    expectEveryPackage((await startWorker(PROGRAM_IN_A_REQUEST, date)()).text);
  });

  test("tries to evaluate once at most, however many requests it serves", async () => {
    const request = startWorker(countingWorker(""), date);
    const results = [{ lines: [{ qty: 1, at: "1970-01-01T00:00:00.000Z" }] }, 2, true];
    expect(JSON.parse((await request()).text)).toEqual({ results, attempts: evaluatesAtStartUp ? 1 : 0 });
    expect(JSON.parse((await request()).text)).toEqual({ results, attempts: 0 });
  });

  test("has no need to evaluate for a type that was precompiled", async () => {
    const request = startWorker(countingWorker("attrs.precompile(Order);"), date);
    expect(JSON.parse((await request({ method: "PUT" })).text)).toEqual({ results: 2, attempts: 0 });
  });

  test("serves the manual's Hono example", async () => {
    const request = startWorker(honoWorker(), date);
    const post = (body: string) =>
      request({ method: "POST", headers: { "content-type": "application/json" }, body });
    expect(await post('{"name": "Ada"}')).toEqual({ status: 200, text: 'Signup(name="Ada")' });
    expect(await post('{"name": 5}')).toMatchObject({
      status: 400,
      text: expect.stringContaining("must be a string"),
    });
  });
});

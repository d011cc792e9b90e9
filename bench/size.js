// Usage: node bench/size.js. Prints what one class with one check adds to a bundle. It reads the built packages.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "../scripts/workspace.js";

/** The same program in each library: two fields, one of them with a lower bound. */
export const programs = {
  attrs: `
    import { define, field } from "@attrs/kernel";
    import { ge } from "@attrs/validators";
    class User extends define({ name: String, age: field(Number, { validator: ge(0) }) }) {}
    export const make = (args) => new User(args);`,
  "zod/mini": `
    import * as z from "zod/mini";
    const User = z.object({ name: z.string(), age: z.number().check(z.gte(0)) });
    export const make = (args) => User.parse(args);`,
  "Effect Schema.Class": `
    import * as Schema from "effect/Schema";
    const age = Schema.Number.check(Schema.isGreaterThanOrEqualTo(0));
    class User extends Schema.Class("User")({ name: Schema.String, age }) {}
    export const make = (args) => new User(args);`,
};

/** Bundles and minifies a module. `bytes` is its size gzipped, and `files` are those that left code in it. */
export function bundle(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    // Without this, the workspace's tsconfig.json would lead to the source.
    tsconfigRaw: {},
    logOverride: { "import-is-undefined": "error" },
    metafile: true,
    write: false,
  });
  const code = outputFiles[0].text;
  const { inputs } = Object.values(metafile.outputs)[0];
  const files = Object.keys(inputs).filter((file) => file !== "<stdin>" && inputs[file].bytesInOutput);
  return { code, bytes: gzipSync(code, { level: 9 }).length, files };
}

/** The bytes of each program, minified and gzipped, by library. */
export const measureSizes = () =>
  Object.fromEntries(Object.entries(programs).map(([library, program]) => [library, bundle(program).bytes]));

if (process.argv[1] === fileURLToPath(import.meta.url)) console.table(measureSizes());

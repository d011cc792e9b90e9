// Usage: node bench/size.js. Prints what one class with one check adds to a bundle. It reads the built packages.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "../scripts/workspace.js";

/** Two fields, one of them with a lower bound: as a class, and as a class that reads untrusted data. */
export const ours = {
  attrs: `
    import { define, field } from "@attrs/kernel";
    import { ge } from "@attrs/validators";
    class User extends define({ name: String, age: field(Number, { validator: ge(0) }) }) {}
    export const make = (args) => new User(args);`,
  "attrs with structure": `
    import { define, field } from "@attrs/kernel";
    import { structure } from "@attrs/structure";
    import { ge } from "@attrs/validators";
    class User extends define({ name: String, age: field(Number, { validator: ge(0) }) }) {}
    export const make = (data) => structure(data, User);`,
};

/** The same program in each library. */
export const programs = {
  ...ours,
  Valibot: `
    import * as v from "valibot";
    const User = v.object({ name: v.string(), age: v.pipe(v.number(), v.minValue(0)) });
    export const make = (data) => v.parse(User, data);`,
  Zod: `
    import * as z from "zod";
    const User = z.object({ name: z.string(), age: z.number().gte(0) });
    export const make = (data) => User.parse(data);`,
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

/** Bundles and minifies a module as if it stood in `folder`. `bytes` is its size gzipped, and `files` are those that left code in it. */
export function bundle(contents, folder = root) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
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

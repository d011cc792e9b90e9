// Usage: node bench/instantiations.js. Prints what 200 classes cost the type checker. It reads the built packages.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { root } from "../scripts/workspace.js";

/** A kind of field: an argument for it, and its declaration in each library. `n` numbers the class. */
const kinds = (n) => [
  { value: `"a"`, attrs: "String", effect: "Schema.String" },
  { value: "1", attrs: "Number", effect: "Schema.Number" },
  { value: "true", attrs: "Boolean", effect: "Schema.Boolean" },
  { value: "new Date()", attrs: "Date", effect: "Schema.Date" },
  { value: `["a"]`, attrs: "t.array(String)", effect: "Schema.Array(Schema.String)" },
  { value: `"a"`, attrs: "t.optional(String)", effect: "Schema.optional(Schema.String)" },
  { value: "null", attrs: "t.nullable(Number)", effect: "Schema.NullOr(Schema.Number)" },
  { value: `"on${n}"`, attrs: `t.literal("on${n}", "off")`, effect: `Schema.Literals(["on${n}", "off"])` },
  {
    value: "1",
    attrs: `field(Number, { default: ${n} })`,
    effect: `Schema.Number.pipe(Schema.withConstructorDefault(Effect.succeed(${n})))`,
  },
  {
    value: `"a"`,
    attrs: `field(String, { validator: (text) => text.length > ${n} })`,
    effect: `Schema.String.check(Schema.makeFilter((text) => text.length > ${n}))`,
  },
];

/** 200 classes of eight fields, no two with the same names. Each is constructed, and every field is read. */
function classes(library, base) {
  return Array.from({ length: 200 }, (_, n) => {
    const fields = Array.from({ length: 8 }, (_, at) => ({
      name: `f${n}x${at}`,
      ...kinds(n)[(n + at) % 10],
    }));
    const object = (key) => `{ ${fields.map((field) => `${field.name}: ${field[key]}`).join(", ")} }`;
    return `
      export class C${n} extends ${base(`C${n}`)}(${object(library)}) {}
      const c${n} = new C${n}(${object("value")});
      export const read${n} = [${fields.map(({ name }) => `c${n}.${name}`).join(", ")}] as const;`;
  }).join("");
}

/** The same classes in each library. */
export const programs = {
  attrs: `import { define, field, t } from "@attrs/kernel";${classes("attrs", () => "define")}`,
  "Effect Schema.Class": `import { Effect, Schema } from "effect";${classes("effect", (name) => `Schema.Class<${name}>("${name}")`)}`,
};

/** Type-checks a module, and returns how many types that instantiated. Throws if it does not compile. */
export function countInstantiations(code, moduleResolution = "bundler") {
  const module = moduleResolution === "bundler" ? "esnext" : moduleResolution;
  const settings = {
    module,
    moduleResolution,
    strict: true,
    target: "es2022",
    types: [],
    skipLibCheck: true,
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, root);
  const name = join(root, "measured.ts").replaceAll("\\", "/");
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === name ? code : ts.sys.readFile(file));
  const program = ts.createProgram([name], options, host);
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length) throw new Error(ts.formatDiagnostics(errors.slice(0, 5), host));
  return program.getInstantiationCount();
}

/** The instantiations of each program, by library. */
export const measureInstantiations = () =>
  Object.fromEntries(Object.entries(programs).map(([library, code]) => [library, countInstantiations(code)]));

if (process.argv[1] === fileURLToPath(import.meta.url)) console.table(measureInstantiations());

import { join } from "node:path";
import ts from "typescript";
import { root } from "../../scripts/workspace.js";
import type { Block } from "./pages";

const { options } = ts.convertCompilerOptionsFromJson(
  {
    strict: true,
    target: "es2022",
    lib: ["es2023", "esnext.decorators"],
    module: "esnext",
    moduleResolution: "bundler",
    moduleDetection: "force",
    types: ["node"],
    typeRoots: ["node_modules/@types"],
    skipLibCheck: true,
    paths: {
      "@attrs/*": [join(root, "packages/*/src/index.ts")],
      "attrs-ts": [join(root, "packages/all/src/index.ts")],
    },
  },
  root,
);

/** Puts all examples in one program, and returns a function that gives the compile errors of one. */
export function typeChecker(blocks: readonly Block[]): (block: Block) => string[] {
  const names = blocks.map((_, index) => join(root, `example-${index}.ts`).replaceAll("\\", "/"));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => blocks[names.indexOf(name)]?.code ?? ts.sys.readFile(name);
  const program = ts.createProgram(names, options, host);
  return (block) => {
    const file = program.getSourceFile(names[blocks.indexOf(block)]!)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, code, messageText }) =>
        `line ${file.getLineAndCharacterOfPosition(start).line + 1}: TS${code} ` +
        ts.flattenDiagnosticMessageText(messageText, "\n"),
    );
  };
}

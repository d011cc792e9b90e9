import { join } from "node:path";
import ts from "typescript";
import { root } from "../../scripts/workspace.js";
import type { Block } from "./pages";

const source = (id: string): string[] => [join(root, `packages/${id}/src/index.ts`)];

const { options: usual } = ts.convertCompilerOptionsFromJson(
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
    paths: { "@attrs/*": source("*"), "attrs-ts/*": source("*"), "attrs-ts": source("all") },
  },
  root,
);

/** What an example's fence adds to the usual options: a browser and JSX for `tsx`, or the older decorators. */
export function optionsOf({ language, flags }: Block): ts.CompilerOptions {
  return {
    ...usual,
    ...(language === "tsx" && { jsx: ts.JsxEmit.ReactJSX, lib: [...usual.lib!, "lib.dom.d.ts"] }),
    ...(flags.includes("experimentalDecorators") && {
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    }),
  };
}

/** The libraries are parsed once for all pages. */
const parsed = new Map<string, ts.SourceFile | undefined>();

function checkTogether(blocks: readonly Block[], home: string): string[] {
  const options = optionsOf(blocks[0]!);
  const names = blocks.map(({ language }, index) =>
    join(home, `example-${index}.${language}`).replaceAll("\\", "/"),
  );
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    const block = blocks[names.indexOf(name)];
    if (block) return ts.createSourceFile(name, block.code, version);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram(names, options, host);
  return names.flatMap((name) => {
    const file = program.getSourceFile(name)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, code, messageText }) =>
        `line ${file.getLineAndCharacterOfPosition(start).line + 1}: TS${code} ` +
        ts.flattenDiagnosticMessageText(messageText, "\n"),
    );
  });
}

/** The compile errors of some examples, as modules in the folder `home`. */
export function compileErrors(blocks: readonly Block[], home: string): string[] {
  const byOptions = new Map<string, Block[]>();
  for (const block of blocks) {
    const key = JSON.stringify(optionsOf(block));
    byOptions.set(key, [...(byOptions.get(key) ?? []), block]);
  }
  return [...byOptions.values()].flatMap((group) => checkTogether(group, home));
}

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { blocksOf, isRecipe, pages } from "../docs/pages";

/** Imports a module's text from inside this folder, where it finds the libraries. */
export async function load(code: string, extension: string): Promise<any> {
  const folder = join(import.meta.dirname, ".tmp");
  const file = join(folder, `${crypto.randomUUID()}.${extension}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, code);
  try {
    return await import(/* @vite-ignore */ file);
  } finally {
    rmSync(file);
  }
}

/**
 * The exports of the recipe that exports `name`, so that tests try the very code that the manual shows.
 * What follows the last export is the recipe's demonstration, and does not run.
 */
export function recipe(name: string): Promise<any> {
  const exportsIt = new RegExp(`^export \\w+ ${name}\\b`, "m");
  const [block, ...others] = pages
    .filter(isRecipe)
    .flatMap(blocksOf)
    .filter(({ code }) => exportsIt.test(code));
  if (!block || others.length) throw new Error(`Exactly one recipe must export ${name}`);
  const { statements } = ts.createSourceFile(
    `recipe.${block.language}`,
    block.code,
    ts.ScriptTarget.Latest,
    true,
  );
  const lastExport = statements.findLast((statement) => statement.getText().startsWith("export "))!;
  return load(block.code.slice(0, lastExport.end), block.language);
}

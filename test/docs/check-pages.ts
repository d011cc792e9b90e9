import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { blocksOf, brokenLinks } from "./pages";
import { provideSource, runBlock } from "./run";
import { compileErrors } from "./type-check";

/** A folder to run examples in, for as long as the calling file's tests take. Call the result inside a test. */
export function useFolder(home: string): () => string {
  let folder: string;
  beforeAll(async () => {
    mkdirSync(join(home, ".tmp"), { recursive: true });
    folder = mkdtempSync(join(home, ".tmp/docs-"));
    await provideSource(folder);
    return () => rmSync(folder, { recursive: true });
  });
  return () => folder;
}

/**
 * Declares a test for each page: its links lead somewhere, and its examples compile, run and assert the truth.
 *
 * @param home - The folder from which the examples find other libraries.
 */
export function checkPages(pages: readonly string[], home: string): void {
  const folder = useFolder(home);
  for (const page of pages) {
    test(page, async () => {
      const blocks = blocksOf(page);
      const problems = [
        ...brokenLinks(page).map((link) => `broken link: ${link}`),
        ...compileErrors(blocks, home),
      ];
      for (const block of blocks) {
        problems.push(...(await runBlock(folder(), block).catch((error) => [error.message])));
      }
      if (problems.length) expect.fail(`${page}\n${problems.join("\n")}`);
    });
  }
}

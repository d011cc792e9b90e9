import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packages, root } from "../../scripts/workspace.js";

/** A fenced TypeScript example. */
export interface Block {
  /** The line of its opening fence. */
  readonly line: number;
  /** Its code, after enough empty lines to keep the page's line numbers. */
  readonly code: string;
  readonly language: "ts" | "tsx";
  /** The words after the language on the fence. */
  readonly flags: readonly string[];
}

const FENCE = /^ *(`{3,})(.*)\n([^]*?)^ *\1$/gm;

const read = (page: string): string => readFileSync(join(root, page), "utf8").replaceAll("\r\n", "\n");

/** The path of every page of the manual, from the root of the checkout. */
export const pages: string[] = [
  "README.md",
  "CONTRIBUTING.md",
  ...(existsSync(join(root, "docs")) ? readdirSync(join(root, "docs")).map((name) => `docs/${name}`) : []),
  ...packages.map(({ id }) => `packages/${id}/README.md`),
].filter((page) => page.endsWith(".md") && existsSync(join(root, page)));

/** Whether a page's examples need the libraries that test/stacks installs. */
export const isRecipe = (page: string): boolean => page.startsWith("docs/recipes");

export function blocksIn(markdown: string): Block[] {
  return [...markdown.matchAll(FENCE)].flatMap(({ 2: info = "", 3: code, index }) => {
    const [word, ...flags] = info.trim().split(/\s+/);
    const language = word === "typescript" ? "ts" : word;
    if (language !== "ts" && language !== "tsx") return [];
    const line = markdown.slice(0, index).split("\n").length;
    return [{ line, code: "\n".repeat(line) + code, language, flags }];
  });
}

export const blocksOf = (page: string): Block[] => blocksIn(read(page));

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string): string[] {
  const headings =
    read(page)
      .replace(FENCE, "")
      .match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

/** The relative links in a page that lead to no file, or to no heading. */
export function brokenLinks(page: string, markdown: string = read(page)): string[] {
  const prose = markdown.replace(FENCE, "").replace(/`[^`\n]*`/g, "");
  const links = prose.match(/(?<=\]\(|^\[[^\]]+\]: |(?:src|href)=")[^\s)"]+/gm) ?? [];
  return links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(root, target))) return true;
    return anchor !== undefined && target.endsWith(".md") && !anchorsOf(target).includes(anchor);
  });
}

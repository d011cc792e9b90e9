import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { root } from "../workspace.js";

const [, ...parts] = readFileSync(join(root, "docs/README.md"), "utf8").split(/^## /m);

/** The manual's parts as docs/README.md lists them, each with its pages' titles and their paths from the root. */
export const contents = parts.map((part) => ({
  heading: part.slice(0, part.indexOf("\n")),
  pages: [...part.matchAll(/^- \[(.+)\]\((.+)\)$/gm)].map(([, title, link]) => ({
    title,
    path: posix.join("docs", link),
  })),
}));

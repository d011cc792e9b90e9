// TypeDoc plugins that arrange the site.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Comment, CommentTag, Converter, ReflectionKind, TypeScript as ts } from "typedoc";
import { root } from "../workspace.js";
import { contents } from "./contents.js";

const KERNEL_INDEX = join(root, "packages/kernel/src/index.ts");
const HEADING = /^\/\/ (.+)$/gm;

const headingsIn = (text) => [...text.matchAll(HEADING)].map(([, heading]) => heading);

/** The order of the groups that these plugins make. */
export const groupOrder = [
  ...contents.map(({ heading }) => heading),
  ...headingsIn(readFileSync(KERNEL_INDEX, "utf8")),
  "*",
];

/** Calls each module `@attrs/hash`, where TypeDoc would say `hash/src`. */
export function packageNames({ converter }) {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (_context, reflection) => {
    if (reflection.kindOf(ReflectionKind.Module)) reflection.name = `@attrs/${reflection.name.split("/")[0]}`;
  });
}

/** Gives each page its title, and the part of the manual that it stands in. */
export function readingOrder({ converter }) {
  const pages = contents.flatMap(({ heading, pages }) => pages.map(({ title }) => ({ heading, title })));
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    project.documents.forEach((document, index) => {
      document.name = pages[index].title;
      document.frontmatter.group = pages[index].heading;
    });
  });
}

/** Groups the kernel's exports under the comments that divide its index.ts. */
export function kernelGroups({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project, programs: [program] }) => {
    const headings = headingsByExport(program);
    for (const reflection of project.getChildByName(["@attrs/kernel"]).children) {
      const group = new CommentTag("@group", [{ kind: "text", text: headings.get(reflection.name) }]);
      (reflection.comment ??= new Comment()).blockTags.push(group);
    }
  });
}

function headingsByExport(program) {
  const checker = program.getTypeChecker();
  const index = program.getSourceFile(KERNEL_INDEX);
  // A name that an `export *` repeats keeps its first heading.
  return new Map(
    index.statements
      .filter(ts.isExportDeclaration)
      .reverse()
      .flatMap(({ exportClause, moduleSpecifier, end }) => {
        const heading = headingsIn(index.text.slice(0, end)).at(-1);
        const names = exportClause
          ? exportClause.elements.map(({ name }) => name.text)
          : checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).map(({ name }) => name);
        return names.map((name) => [name, heading]);
      }),
  );
}

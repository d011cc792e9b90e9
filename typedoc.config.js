import { Converter, ReflectionKind } from "typedoc";
import { packages } from "./scripts/workspace.js";

/** Calls each module `@attrs/hash`, where TypeDoc would say `hash/src`. */
function packageNames({ converter }) {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (_context, reflection) => {
    if (reflection.kindOf(ReflectionKind.Module)) reflection.name = `@attrs/${reflection.name.split("/")[0]}`;
  });
}

export default {
  name: "attrs for TypeScript",
  // A name is documented where it is first met, so `all` comes last.
  entryPoints: [...packages.filter(({ id }) => id !== "all"), { id: "all" }].map(
    ({ id }) => `packages/${id}/src/index.ts`,
  ),
  plugin: [packageNames],
  projectDocuments: ["docs/*.md", "CONTRIBUTING.md"],
  highlightLanguages: ["typescript", "javascript", "json", "shellscript", "python"],
  headings: { readme: false },
  out: "site",
  disableSources: true,
  validation: { notDocumented: true },
  requiredToBeDocumented: ["Class", "Function", "Interface", "TypeAlias", "Variable", "Enum"],
  treatWarningsAsErrors: true,
};

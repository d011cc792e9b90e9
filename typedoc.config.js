import { contents } from "./scripts/site/contents.js";
import { groupOrder, kernelGroups, packageNames, readingOrder } from "./scripts/site/plugins.js";
import { packages } from "./scripts/workspace.js";

// A name is documented where it is first met, so the kernel comes first and `all` last.
const rank = ({ id }) => ({ kernel: -1, all: 1 })[id] ?? 0;

export default {
  name: "attrs for TypeScript",
  entryPoints: packages.toSorted((a, b) => rank(a) - rank(b)).map(({ id }) => `packages/${id}/src/index.ts`),
  plugin: [packageNames, readingOrder, kernelGroups],
  projectDocuments: contents.flatMap(({ pages }) => pages.map(({ path }) => path)),
  groupOrder,
  sortEntryPoints: false,
  navigation: { includeGroups: true },
  highlightLanguages: ["typescript", "tsx", "svelte", "javascript", "json", "shellscript", "python"],
  headings: { readme: false },
  out: "site",
  disableSources: true,
  validation: { notDocumented: true },
  requiredToBeDocumented: ["Class", "Function", "Interface", "TypeAlias", "Variable", "Enum"],
  treatWarningsAsErrors: true,
};

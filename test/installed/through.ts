type Modules = Record<string, string>;

const NAMESPACED = /^import \{([^}]*)\} from "@attrs\/(validators|converters|filters|decorators)";$/gm;

/** Takes the names of an import statement from a namespace of `@attrs/all`. */
function fromNamespace(_statement: string, list: string, namespace: string): string {
  const names = list.match(/\w+/g)!;
  const aliases = names.map((name) => `import ${name} = ${namespace}.${name};`);
  return `import { ${namespace} } from "@attrs/all"; ${aliases.join(" ")}`;
}

const rewriteAll = (files: Modules, rewrite: (code: string) => string): Modules =>
  Object.fromEntries(Object.entries(files).map(([name, code]) => [name, rewrite(code)]));

/** Rewrites modules that import single packages so that they import only `everything`, as its users do. */
export function through(everything: string, files: Modules): Modules {
  return rewriteAll(files, (code) =>
    code
      .replace(NAMESPACED, fromNamespace)
      .replace(/^import attr from/m, "import { attr } from")
      .replace(/"@attrs\/[\w-]+"/g, `"${everything}"`),
  );
}

/** Rewrites each import of `@attrs/kernel` as one of `attrs-ts/kernel`, as the manual tells a git install to. */
export const throughSubpaths = (files: Modules): Modules =>
  rewriteAll(files, (code) => code.replaceAll('"@attrs/', '"attrs-ts/'));

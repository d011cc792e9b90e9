const NAMESPACED = /^import \{([^}]*)\} from "@attrs\/(validators|converters|filters|decorators)";$/gm;

/** Takes the names of an import statement from a namespace of `@attrs/all`. */
function fromNamespace(_statement: string, list: string, namespace: string): string {
  const names = list.match(/\w+/g)!;
  const aliases = names.map((name) => `import ${name} = ${namespace}.${name};`);
  return `import { ${namespace} } from "@attrs/all"; ${aliases.join(" ")}`;
}

/** Rewrites modules that import single packages so that they import only `everything`, as its users do. */
export function through(everything: string, files: Record<string, string>): Record<string, string> {
  const rewrite = (code: string): string =>
    code
      .replace(NAMESPACED, fromNamespace)
      .replace(/^import attr from/m, "import { attr } from")
      .replace(/"@attrs\/[\w-]+"/g, `"${everything}"`);
  return Object.fromEntries(Object.entries(files).map(([name, code]) => [name, rewrite(code)]));
}

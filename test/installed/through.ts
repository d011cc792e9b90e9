const NAMESPACED = /^import (\{[^}]*\}) from "@attrs\/(validators|converters|filters|decorators)";$/gm;

/** Rewrites modules that import single packages so that they import only `everything`, as its users do. */
export function through(everything: string, files: Record<string, string>): Record<string, string> {
  const rewrite = (code: string): string =>
    code
      .replace(NAMESPACED, 'import { $2 } from "@attrs/all"; const $1 = $2;')
      .replace(/^import attr from/m, "import { attr } from")
      .replace(/"@attrs\/[\w-]+"/g, `"${everything}"`);
  return Object.fromEntries(Object.entries(files).map(([name, code]) => [name, rewrite(code)]));
}

import { join } from "node:path";
import ts from "typescript";
import { root } from "../../scripts/workspace.js";

/** An editor with one file open, which imports the built packages. */
export interface Editor {
  readonly service: ts.LanguageService;
  /** Replaces the file's text, and returns its name. */
  open(text: string): string;
}

export function createEditor(): Editor {
  const name = join(root, "edited.ts").replaceAll("\\", "/");
  const settings = {
    strict: true,
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    types: [],
    skipLibCheck: true,
  };
  const { options } = ts.convertCompilerOptionsFromJson(settings, root);
  let current = "";
  const readFile = (file: string): string | undefined => (file === name ? current : ts.sys.readFile(file));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [name],
    getScriptVersion: (file) => (file === name ? current : ""),
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFile(file) ?? ""),
    readFile,
  });
  return { service, open: (text) => ((current = text), name) };
}

/** The compiler's errors in some text, each with all its lines. */
export function errorsIn({ service, open }: Editor, text: string): string[] {
  return service
    .getSemanticDiagnostics(open(text))
    .map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
}

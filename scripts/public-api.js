// Usage: npm run api. Records what the packages export in test/public-api.json.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { packages, root } from "./workspace.js";

/** By package: a line for each exported value and type, and for each member of an object such as `t`. */
export function publicApi() {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();

  function* values(type, prefix) {
    for (const property of checker.getPropertiesOfType(type)) {
      yield `value ${prefix}${property.name}`;
      const inner = checker.getTypeOfSymbol(property);
      const isCallable = inner.getCallSignatures().length || inner.getConstructSignatures().length;
      const isNamespace = inner.flags & ts.TypeFlags.Object && !isCallable && !checker.isArrayLikeType(inner);
      if (isNamespace && prefix.split(".").length < 3) yield* values(inner, `${prefix}${property.name}.`);
    }
  }

  function exportsOf(folder) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(folder, "src/index.ts")));
    const target = (symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const types = checker
      .getExportsOfModule(module)
      .filter((symbol) => target(symbol).flags & ts.SymbolFlags.Type);
    return [
      ...values(checker.getTypeOfSymbol(module), ""),
      ...types.map(({ name }) => `type ${name}`),
    ].sort();
  }

  return Object.fromEntries(packages.map(({ name, folder }) => [name, exportsOf(folder)]));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(join(root, "test/public-api.json"), `${JSON.stringify(publicApi(), null, 2)}\n`);
}

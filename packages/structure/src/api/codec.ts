import { brief, checkOptions, DefinitionError, isPlainObject, typeName } from "@attrs/kernel";
import { resolveOptions, type CodecOptions } from "../model/options";
import type { Codec } from "./codec-types";
import {
  jsonSchemaIn,
  patchIn,
  precompileIn,
  safeStructureIn,
  schemaIn,
  structureIn,
  unstructureIn,
} from "./operations";
import { checkType, Scope } from "./scope";

function register(scope: Scope, given: unknown, hooks: unknown): void {
  const type = checkType(given, "register");
  const fail = (reason: string): never => {
    throw new DefinitionError(`register(${typeName(type)}) ${reason}`);
  };
  if (!isPlainObject(hooks)) return fail(`takes { structure, unstructure } (got ${brief(hooks)})`);
  checkOptions(hooks, { structure: "function", unstructure: "function", jsonSchema: "any" }, fail);
  const { structure, unstructure, jsonSchema } = hooks;
  if (!structure && !unstructure) fail("takes a structure hook, an unstructure hook or both");
  if (jsonSchema !== undefined && !isPlainObject(jsonSchema))
    fail(`takes an object for jsonSchema (got ${brief(jsonSchema)})`);
  // If the later hooks won, the order of registering would matter.
  if (scope.hooks.has(type)) fail("has been called already");
  scope.hooks.set(type, { ...hooks });
  scope.reset();
}

/** Makes the package's functions with these options preset, and a registry of hooks that is theirs alone. */
export function createCodec(defaults: CodecOptions = {}): Codec {
  const scope = new Scope(resolveOptions(defaults, {}, "createCodec"));
  const codec: Codec = {
    structure: (data, type, options) => structureIn(scope, data, type, options),
    safeStructure: (data, type, options) => safeStructureIn(scope, data, type, options),
    unstructure: (value, type, options) => unstructureIn(scope, value, type, options),
    schema: (type, options) => schemaIn(scope, type, options),
    jsonSchema: (type, options) => jsonSchemaIn(scope, type, options),
    patch: (instance, data, options) => patchIn(scope, instance, data, options) as typeof instance,
    precompile: (type, options) => precompileIn(scope, type, options),
    register(type, hooks) {
      register(scope, type, hooks);
      return codec;
    },
  };
  return codec;
}

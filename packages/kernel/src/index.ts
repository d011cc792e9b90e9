// Declaring classes and fields
export { attach, init } from "./declare/attach";
export { createDefine, define, frozen, makeClass } from "./declare/define";
export { withContext } from "./fields/callbacks";
export { field } from "./fields/field";
export { override } from "./fields/override";
export { setters } from "./fields/setters";
export * from "./types/index";
export { initSubclass, NOTHING, postInit, preInit } from "./runtime/symbols";

// Helpers
export { configure } from "./helpers/configure";
export { evolve } from "./helpers/evolve";
export { describe, fields, fieldsByName, has, register, validate } from "./helpers/introspect";
export { repr } from "./repr/repr";

// Errors
export {
  ArgumentError,
  AttrsError,
  DefinitionError,
  FrozenError,
  LimitError,
  MAX_DEPTH,
  NotAnAttrsClassError,
} from "./errors/errors";
export { ValidationError } from "./errors/validation-error";

// For plugin authors
export { compile } from "./codegen/writer";
export { isStackOverflow } from "./errors/stack-overflow";
export { checkOptionNames, suggest } from "./errors/unknown-names";
export { formatPath } from "./errors/validation-error";
export { callConverter, takesContext, unwrapped } from "./fields/callbacks";
export { verdictProblem } from "./fields/failures";
export { isGenerated, perClass, requireDefinition } from "./helpers/lookup";
export { restore } from "./helpers/restore";
export { checkOptions, type OptionKinds } from "./pipeline/option-kinds";
export { definePlugin } from "./pipeline/plugin";
export { builderOf } from "./rebuilding/builder";
export { construct } from "./rebuilding/construct";
export { writeConstruct } from "./rebuilding/construct-source";
export { withConversion } from "./rebuilding/conversion";
export { precompileEvolve } from "./rebuilding/evolver";
export { inspectHook } from "./repr/inspect";
export { brief } from "./repr/repr";
export { className, definitionOf } from "./runtime/definitions";
export { isPlainObject, listOf, readInput, tagOf } from "./runtime/objects";
export { mayHaveConstructor } from "./runtime/source-text";

// Types to write
export type { Source, Writer } from "./codegen/writer";
export type { Issue, Path, Problem } from "./errors/validation-error";
export type * from "./fields/field-types";
export type { GenericSetHook, Setters } from "./fields/setters";
export type { Description } from "./helpers/introspect";
export type * from "./pipeline/definition";
export type { Plugin, Widening } from "./pipeline/plugin";
export type { Class, Many, Self } from "./runtime/objects";
export type { Settings } from "./runtime/shared";

// Types that inference can mention, which users' declaration files must be able to name
export type * from "./inference/index";

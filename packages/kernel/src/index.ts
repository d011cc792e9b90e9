// Essentials
export { define, frozen } from "./declare/define";
export { ValidationError } from "./errors/validation-error";
export { field } from "./fields/field";
export { evolve } from "./helpers/evolve";
export { fields, validate } from "./helpers/introspect";
export type { Args, Values } from "./inference/helpers";
export { repr } from "./repr/repr";
export { postInit } from "./runtime/symbols";
export { t } from "./types/t";

// More for classes
export { attach, init } from "./declare/attach";
export { createDefine, makeClass } from "./declare/define";
export { withContext } from "./fields/callbacks";
export { override } from "./fields/override";
export { setters } from "./fields/setters";
export { configure } from "./helpers/configure";
export { describe, fieldsByName, has, register } from "./helpers/introspect";
export { initSubclass, NOTHING, preInit } from "./runtime/symbols";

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
export { isType } from "./types/descriptors";
export { typeName } from "./types/type-name";

// Types to write
export type { Source, Writer } from "./codegen/writer";
export type { Issue, Path, Problem } from "./errors/validation-error";
export type * from "./fields/field-types";
export type { GenericSetHook, Setters } from "./fields/setters";
export type { Description } from "./helpers/introspect";
export type {
  AliasOf,
  Edited,
  WithAlias,
  WithDefault,
  WithFields,
  WithInput,
  WithType,
} from "./inference/edits";
export type { PluginTypes } from "./inference/plugin-types";
export type * from "./pipeline/definition";
export type { Plugin, Widening } from "./pipeline/plugin";
export type { Class, Many, Self } from "./runtime/objects";
export type { Settings } from "./runtime/shared";
export type { TypeBuilders } from "./types/builders";
export type {
  Literal,
  Refinement,
  RuntimeType,
  Shape,
  StandardResult,
  StandardSchema,
} from "./types/descriptors";

// Inference types
/* Inference can mention these, so users' declaration files must be able to name them. */
export type * from "./inference/index";
export type * from "./types/forms";
export type * from "./types/values";

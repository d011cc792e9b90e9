// These four take the place of the kernel's.
export { createDefine, define, frozen, makeClass } from "./define";
export type { DefaultPlugins } from "./defaults";

export * from "@attrs/cached-property";
export * from "@attrs/compare";
export * from "@attrs/hash";
export * from "@attrs/kernel";
export * from "@attrs/structure";

// Names such as `optional`, `field` and `define` mean something else in each of these.
export * as converters from "@attrs/converters";
export * as decorators from "@attrs/decorators";
export * as filters from "@attrs/filters";
export * as attr from "@attrs/legacy-attr";
export * as validators from "@attrs/validators";

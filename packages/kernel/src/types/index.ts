export { t } from "./t";
export { isType } from "./descriptors";
export { typeName } from "./type-name";
export type { Literal, Refinement, RuntimeType, Shape, StandardResult, StandardSchema } from "./descriptors";
export type { TypeBuilders } from "./builders";
export type * from "./values";
export type * from "./forms";

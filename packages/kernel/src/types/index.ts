export { t } from "./t";
export { isType } from "./descriptors";
export { typeName } from "./type-name";
export type { Literal, RuntimeType, Shape, StandardResult, StandardSchema } from "./descriptors";
export type { TypeBuilders } from "./t";

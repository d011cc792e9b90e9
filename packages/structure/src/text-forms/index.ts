export type { TextForm } from "./text-form";
export { textFormOf } from "./text-form-of";

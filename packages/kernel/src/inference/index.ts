export type * from "./arguments";
export type * from "./classes";
export type * from "./definers";
export type * from "./helpers";
export type * from "./options";
export type * from "./overrides";
export type * from "./plugins";
export type * from "./specs";

export { HashMap } from "./hash-map";
export { hashOf } from "./hash-of";
export { HashSet } from "./hash-set";
export { hash, type Hashable, type HashOptions } from "./plugin";
export type { SetLike } from "./set-like";

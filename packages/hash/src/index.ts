export { HashMap } from "./hash-map";
export { hashOf } from "./hash-of";
export { HashSet, type SetLike } from "./hash-set";
export { hash, type Hashable, type HashOptions } from "./plugin";

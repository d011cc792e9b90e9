export { cached } from "./cached";
export { invalidate } from "./invalidate";
export { cachedProperties, type CachedMembers, type Computations } from "./plugin";

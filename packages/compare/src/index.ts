export { eq, type Equatable } from "./equality/eq";
export { equals } from "./equality/equals";
export { cmpUsing, type CmpOptions, type Comparable } from "./ordering/cmp-using";
export { compare, type Ordering } from "./ordering/compare";
export { order, type Ordered } from "./ordering/order";

// For plugins that must agree with equality, as @attrs/hash does
export { mixHash } from "./digest/bits";
export { deepHash } from "./digest/digest";
export { readKey, writeKey, type KeyOption } from "./walk/keys";

export { autoConvert, type AutoConversions } from "./auto-convert";
export { defaultIfNull } from "./default-if-null";
export { optional, pipe } from "./compose";
export { toBool } from "./to-bool";
export { toDate } from "./to-date";
export { toBigInt, toInt, toNumber } from "./to-number";

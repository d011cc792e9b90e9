export { autoConvert, type AutoConversions } from "./auto-convert";
export { defaultIfNull } from "./default-if-null";
export { optional, pipe } from "./compose";
export { givesInteger } from "./gives-integer";
export { toBool } from "./to-bool";
export { toDate } from "./to-date";
export { toDateWith, type DateOptions } from "./to-date-with";
export { toBigInt, toInt, toNumber } from "./to-number";
export { toNumberWith, type NumberOptions } from "./to-number-with";

export { define, frozen } from "./class-decorators";
export { createCollector, type Collector, type Marked } from "./collector";
export type * from "./decorator-types";
export { init } from "./init";
export type { Init } from "./init-type";
export { converts, defaults, field, override, validates } from "./member-decorators";

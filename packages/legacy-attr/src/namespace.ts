export { has, NOTHING, repr, validate, validate as valid } from "@attrs/kernel";
export { attrib, attrib as attr, attrib as field, attrib as ib } from "./attributes/attrib";
export { Attribute } from "./attributes/attribute";
export type { AttrsInstance, NothingType } from "./attributes/types";
export { Converter, Factory } from "./attributes/wrappers";
export { kw } from "./classes/arguments";
export { Base } from "./classes/base";
export {
  dataclass,
  define,
  define as mutable,
  frozen,
  s,
  s as attributes,
  s as attrs,
} from "./classes/decorate";
export { make_class } from "./classes/make-class";
export { ClassProps } from "./classes/props";
export { cmp_using } from "./functions/cmp-using";
export { asdict, astuple } from "./functions/collections";
export { assoc, evolve } from "./functions/copy";
export {
  fields,
  fields as ls,
  fields_dict,
  get_run_validators,
  inspect,
  set_run_validators,
} from "./functions/introspect";
export { resolve_types } from "./functions/resolve-types";
export { __version__, __version_info__, VersionInfo } from "./functions/version";
/** Ready converters. */
export * as converters from "./modules/converters";
/** The errors that attrs raises, and a `ValueError`. */
export * as exceptions from "./modules/exceptions";
/** Ready filters for `asdict` and `astuple`. */
export * as filters from "./modules/filters";
/** Ready hooks for `on_setattr`. */
export * as setters from "./modules/setters";
/** Ready validators. */
export * as validators from "./modules/validators";

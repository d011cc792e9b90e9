export * from "./namespace";
/** Python's `attr` module: the same names as the named exports. */
export * as default from "./namespace";

export type {
  Attrib,
  AttribOptions,
  AttributeOptions,
  AttributeRecord,
  ConverterLike,
  KeyFunction,
  LegacyConverter,
  LegacySetter,
  LegacyValidator,
  MethodDecorator,
  OnSetattr,
  ReadyValidator,
  Settings,
} from "./attributes/types";
export type { ConverterClass, FactoryClass, Takes } from "./attributes/wrappers";
export type { Keywords } from "./classes/arguments";
export type { LegacyClass, LegacyMembers } from "./classes/base";
export type { ClassDecorator, Decorated, Extended, FieldsIn } from "./classes/decorate";
export type { InstanceOfAll, MakeClassOptions } from "./classes/make-class";
export type { ClassOptions } from "./classes/options";
export type { ClassFacts } from "./classes/props";
export type { Attributes } from "./classes/record";
export type { CmpUsingOptions } from "./functions/cmp-using";
export type { AsdictOptions, AstupleOptions, CollectionOptions } from "./functions/collections";
export type { ResolveTypesOptions } from "./functions/resolve-types";
export type { VersionLike } from "./functions/version";
export type { LegacyFilter, LegacySelector, ReadyFilter } from "./modules/filters";
export type { Callable, Made } from "./python/calling";
export type { Optional } from "./python/keywords";
export type { ValueObject } from "./python/values";
export type { BoundMembers, LegacyBound } from "./validators/bounds";
export type { IterableValidators, MappingValidators } from "./validators/deep";
export type { CheckedType } from "./validators/kinds";
export type { NotMembers, NotOptions } from "./validators/logic";
export type { MatchesMembers, MatchesOptions } from "./validators/matches";
export type { Validators } from "./validators/ready";

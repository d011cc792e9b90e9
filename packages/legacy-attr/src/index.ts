export * from "./namespace";
/** Python's `attr` module: the same names as the named exports. */
export * as default from "./namespace";

export type { Attrib, MethodDecorator } from "./attributes/attrib";
export type { AttributeOptions } from "./attributes/attribute";
export type { LegacyConverter, LegacySetter, LegacyValidator } from "./attributes/callbacks";
export type { AttribOptions, KeyFunction, OnSetattr, Settings } from "./attributes/options";
export type { Optional } from "./attributes/spellings";
export type { ConverterClass, FactoryClass, Takes } from "./attributes/wrappers";
export type { Keywords } from "./classes/arguments";
export type { LegacyClass, LegacyMembers } from "./classes/base";
export type { ClassDecorator, Decorated, Extended, FieldsIn } from "./classes/decorate";
export type { InstanceOfAll, MakeClassOptions } from "./classes/make-class";
export type { ClassOptions } from "./classes/options";
export type { Attributes } from "./classes/record";
export type { CmpUsingOptions } from "./functions/cmp-using";
export type { AsdictOptions, AstupleOptions, CollectionOptions } from "./functions/collections";
export type { VersionLike } from "./functions/version";
export type { LegacyFilter } from "./modules/filters";
export type { MappingValidators, NotOptions, Validators } from "./validators/composite";
export type { CheckedType, MatchesOptions } from "./validators/simple";

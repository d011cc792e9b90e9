import { suggest } from "../errors/unknown-names";
import { isType, type RuntimeType } from "../types/descriptors";
import type { FieldRecord } from "../fields/field-record";
import type { Field } from "../fields/field-types";
import { brief } from "../repr/repr";
import { isFunction, isPlainObject, tagOf } from "../runtime/objects";
import { NOTHING } from "../runtime/symbols";
import { checkKinds, type OptionKinds } from "./option-kinds";
import { remedyFor } from "./remedies";
import type { Context } from "./definition";

const fieldOptionKinds: OptionKinds = {
  name: "string",
  type: "any",
  default: "any",
  factory: "function",
  defaultFrom: "function",
  converter: "functions",
  validator: "functions",
  init: "boolean",
  alias: "string",
  repr: "boolean or function",
  eq: "boolean or function",
  order: "boolean or function",
  hash: "boolean",
  onSet: "false or functions",
  description: "string",
  metadata: "object",
  inherited: "boolean",
};

type Either = { readonly of: readonly RuntimeType[] };

function isSharedMutable(value: unknown): boolean {
  return !Object.isFrozen(value) && (isPlainObject(value) || /^(Array|Map|Set|Date)$/.test(tagOf(value)));
}

/** Whether a function can be a value of the type, for all that can be known without running anything. */
function mayBeFunction(type: RuntimeType | undefined): boolean {
  if (!type) return true;
  if (typeof type === "function") return Function instanceof type || type.prototype instanceof Function;
  if (/^(optional|nullable|refine|union|firstOf)$/.test(type.kind))
    return (type as Either).of.some(mayBeFunction);
  return /^(of|schema|lazy|codec)$/.test(type.kind);
}

/** Checks what one field says about itself. */
export function checkField(field: Field, context: Context): void {
  const { name, type, given } = field as FieldRecord;
  const fail = (reason: string): never => context.fail(reason, name);
  checkKinds(given, fieldOptionKinds, fail);
  if (!name || name === "__proto__" || name === "constructor") fail("cannot be the name of a field");
  if (field.alias === "__proto__") fail('cannot have the alias "__proto__"');
  if (type !== undefined && !isType(type)) {
    fail(`needs a type or field(...) (got ${brief(type ?? undefined)}): write ${remedyFor(type)}`);
  }
  if ([field.default !== NOTHING, field.factory, field.defaultFrom].filter(Boolean).length > 1) {
    fail("takes only one of default, factory and defaultFrom");
  }
  if (isSharedMutable(field.default))
    fail("has a mutable default that all instances would share: use factory");
  if (isFunction(field.default) && !field.converter && !mayBeFunction(type))
    fail("has a function as its default: use factory");
  if (tagOf(given.metadata) === "Map") fail("has a Map as its metadata: use an object");
  if (field.order && !field.eq) fail("cannot have order without eq");
}

/** Checks how the fields fit each other and the class. */
export function checkLayout(fields: readonly Field[], { options, fail }: Context): void {
  const names = new Set<string>();
  const byAlias = new Map<string, Field>();
  for (const field of fields) {
    const { name, alias } = field;
    if (names.has(name)) fail("is declared twice", name);
    names.add(name);
    if (!field.init) continue;
    if (byAlias.has(alias))
      fail(`shares the alias ${brief(alias)} with ${brief(byAlias.get(alias)!.name)}`, name);
    byAlias.set(alias, field);
  }
  let sawOptional = false;
  for (const alias of options.positional) {
    const field =
      byAlias.get(alias) ??
      fail(`has a repeated or unknown positional argument ${suggest(String(alias), byAlias.keys())}`);
    byAlias.delete(alias);
    if (field.hasDefault || field.optional) sawOptional = true;
    else if (sawOptional) fail("is a required positional argument after an optional one", field.name);
  }
}

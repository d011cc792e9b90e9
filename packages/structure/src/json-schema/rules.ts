import type { Rule, Validator } from "@attrs/kernel";
import type { JsonSchema, Node } from "../model/nodes";
import { writeScalar } from "../kinds/scalar/write";
import { nothing } from "./combine";
import { patternOf } from "./pattern";

export type Validators = readonly Validator<never>[];

const BOUNDS = { lt: "exclusiveMaximum", le: "maximum", gt: "exclusiveMinimum", ge: "minimum" };

/** The validators that must all pass, with lists and wrappers undone. */
export function flatten(validators: Validators, isNull = false): Validators {
  return validators.flatMap((validator): Validators => {
    const { rule } = validator;
    if (rule?.kind === "and") return flatten(rule.of, isNull);
    if (rule?.kind === "optional") return isNull ? [] : flatten(rule.of);
    return rule && "whole" in rule ? [validator, ...flatten(rule.whole, isNull)] : [validator];
  });
}

/** The validators for each member of a collection, or for each key. */
export function inner(validators: Validators, kind: Rule["kind"], part: "keys" | "members"): Validators {
  return flatten(validators).flatMap(({ rule }) =>
    rule?.kind === kind && "whole" in rule ? rule[part] : [],
  );
}

function isReady({ rule }: Validator<never>): boolean {
  return (
    !!rule && !("whole" in rule) && rule.kind !== "standard" && (!("of" in rule) || rule.of.every(isReady))
  );
}

/** Whether a literal passes the ready validators. They are pure, so running them settles it. */
export function passes(validators: Validators, value: unknown): boolean {
  return flatten(validators, value === null).every((validator) => {
    try {
      return !isReady(validator) || validator(value as never, undefined as never, undefined) !== false;
    } catch {
      return false;
    }
  });
}

function among(values: readonly unknown[], { form: kind }: Node): JsonSchema | undefined {
  if (!["string", "number", "boolean", "bigint"].includes(kind)) return undefined;
  const fit = values.filter(
    (value) => typeof value === kind && (kind !== "number" || Number.isFinite(value)),
  );
  return fit.length ? { enum: [...new Set(fit.map(writeScalar))] } : nothing();
}

function length({ kind, length }: Rule & { kind: "minLen" | "maxLen" }, node: Node): JsonSchema | undefined {
  const end = kind === "minLen" ? "min" : "max";
  if (node.kind === "string") return { [`${end}Length`]: length };
  if (node.kind === "record") return { [`${end}Properties`]: length };
  if (["array", "tuple", "map"].includes(node.kind)) return { [`${end}Items`]: length };
  // Repeated items count once in a Set, so only "not empty" carries over.
  return node.kind === "set" && kind === "minLen" && length <= 1 ? { minItems: length } : undefined;
}

function pattern(regExp: RegExp): JsonSchema | undefined {
  const source = patternOf(regExp);
  return source === undefined ? undefined : { pattern: source };
}

/** What a validator demands of the data of a type, or `undefined` if JSON Schema cannot say it exactly. */
export function translate(validator: Validator<never>, node: Node): JsonSchema | undefined {
  const { rule } = validator;
  const isInteger = validator === Number.isInteger || validator === Number.isSafeInteger;
  if (isInteger && node.form === "number") return { type: "integer" };
  if (!rule || "whole" in rule || rule.kind === "standard") return undefined;
  if ("of" in rule) {
    const parts = rule.of.map((part) => translate(part, node));
    if (parts.includes(undefined)) return undefined;
    return rule.kind === "not" ? { not: parts[0] } : { [rule.kind === "or" ? "anyOf" : "allOf"]: parts };
  }
  // A rule about another kind of value fails for every value of this one.
  const misfit = ["string", "number", "boolean"].includes(node.form) ? nothing() : undefined;
  if ("length" in rule) return length(rule, node) ?? misfit;
  if (rule.kind === "matches") return node.kind === "string" ? pattern(rule.pattern) : misfit;
  if (rule.kind === "oneOf") return among(rule.values, node);
  if (rule.kind === "ne") {
    const equal = among([rule.bound], node);
    return equal && { not: equal };
  }
  const bound = typeof rule.bound === "bigint" ? Number(rule.bound) : rule.bound;
  if (node.form === "number" && typeof bound === "number") {
    const isExact = typeof rule.bound === "bigint" ? Number.isSafeInteger(bound) : Number.isFinite(bound);
    return isExact ? { [BOUNDS[rule.kind]]: bound } : undefined;
  }
  return node.kind === "string" && typeof bound === "string" ? undefined : misfit;
}

import { ArgumentError, NOTHING, setters, ValidationError, type Field, type Problem } from "@attrs/kernel";
import { check } from "../model/check";
import { conceal, Failure, gather, missing, thrown } from "../model/failure";
import type { ClassNode } from "../model/nodes";
import { defaultOf, isRequired, lacksDefault } from "../model/required";
import { standInFor } from "./stand-in";

// A constructor stops at its first problem. Only then does this run the fields' callbacks one by one.

/** The kernel has put the field's name in front of its problems, where the data's key belongs. */
function withinField(error: unknown, field: Field): Failure {
  if (!(error instanceof ValidationError && error.problems.every(({ path }) => path?.[0] === field.name))) {
    return conceal(thrown(error), field);
  }
  return new Failure(
    error.problems.map((problem): Problem => ({ ...problem, path: problem.path!.slice(1) })),
  );
}

/** Finds the first problem of each field. */
function examine(
  node: ClassNode,
  values: readonly unknown[],
  depth: number,
  error: unknown,
): Map<Field, Failure> {
  const { Class, definition, slots, isAttached } = node;
  const failures = new Map<Field, Failure>();
  const converted = new Map<Field, unknown>();
  const standIn = standInFor(Class);
  const attempt = (field: Field, callback: () => unknown): { value: unknown } | undefined => {
    const outcome = standIn.run(callback);
    if (!outcome || "value" in outcome) return outcome;
    failures.set(field, withinField(outcome.error, field));
    return undefined;
  };
  const isMissing = (field: Field): boolean =>
    error === NOTHING
      ? isRequired(node, field)
      : error instanceof ArgumentError && !!error.missing?.includes(field.alias);

  const given = new Map(slots.map(({ field, node }, index) => [field, { node, value: values[index] }]));
  for (const field of definition.fields) {
    const { node: type, value } = given.get(field) ?? {};
    const isAbsent = value === undefined;
    if (value instanceof Failure) failures.set(field, conceal(value, field));
    else if (isAbsent && lacksDefault(field)) {
      if (isMissing(field)) failures.set(field, missing());
    } else if (!(isAbsent && isAttached && (field.inherited || !field.hasDefault))) {
      const outcome = attempt(field, () =>
        setters.convert(isAbsent ? defaultOf(field, standIn.self) : value, field, standIn.self),
      );
      const fault = outcome && field.converter && !isAbsent && check(type!, outcome.value, depth + 1);
      if (fault) failures.set(field, conceal(fault, field));
      else if (outcome) {
        converted.set(field, outcome.value);
        standIn.set(field.name, outcome.value);
      }
    }
  }
  for (const [field, value] of converted) attempt(field, () => setters.validate(value, field, standIn.self));
  return failures;
}

/**
 * Reports all that is wrong with one object, in the order of declaration.
 *
 * @param values - By slot: the argument, a failure, or `undefined` where the key is absent.
 * @param extra - The keys that should not be there.
 * @param error - What the constructor threw, or `NOTHING` if it was not called.
 */
export function diagnose(
  node: ClassNode,
  values: readonly unknown[],
  depth: number,
  extra: Failure | undefined,
  error: unknown,
): Failure {
  const { fields } = node.definition;
  const keyOf = (field: Field): string => node.slots.find((slot) => slot.field === field)?.key ?? field.name;
  const deep = values.findIndex((value) => value instanceof Failure && value.kind === "limit");
  if (deep >= 0) return gather(undefined, values[deep] as Failure, node.slots[deep]!.key);
  const reported = error === NOTHING ? undefined : thrown(error);
  if (reported?.kind === "limit") return reported;

  const failures = examine(node, values, depth, error);
  const blamed =
    error instanceof ValidationError &&
    fields.find(({ name }) => error.problems.every(({ path }) => path?.[0] === name));
  if (blamed && error.problems.length && !failures.has(blamed))
    failures.set(blamed, conceal(withinField(error, blamed), blamed));

  let failure: Failure | undefined;
  for (const field of fields) {
    const fault = failures.get(field);
    if (fault && !failure?.isFinal) failure = gather(failure, fault, keyOf(field));
  }
  // What is left comes from a rule across fields or an init hook, and may name any of the fields.
  if (!failure && reported) {
    for (const { problem } of reported.findings) {
      const [name, ...path] = problem.path ?? [];
      const field = fields.find((each) => each.name === name);
      failure = field
        ? gather(failure, conceal(new Failure([{ ...problem, path }]), field), keyOf(field))
        : gather(failure, new Failure([problem]));
    }
  }
  return extra && !failure?.isFinal ? gather(failure, extra) : failure!;
}

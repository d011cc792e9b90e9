import { ArgumentError, NOTHING, setters, ValidationError, type Field, type Problem } from "@attrs/kernel";
import { conceal, Failure, gather, thrown } from "../../model/failure";
import { gatherSlot, missingFrom } from "../../model/keys";
import type { Members } from "../../model/nodes";
import { checkFit } from "../fit";
import { lacksDefault } from "../keyed/absence";
import { findExtraKeys } from "../keyed/read";
import type { Convert } from "./convert";
import type { ClassNode } from "./node";
import { defaultOf } from "./required";
import { standInFor } from "./stand-in";

// A constructor stops at its first problem. Only then does this run the fields' callbacks one by one.

/** An object that did not become an instance. */
export interface Attempt {
  readonly node: ClassNode;
  readonly convert?: Convert | undefined;
  /** The instance that is being patched, whose values stand where keys are absent. */
  readonly original?: Members;
  readonly data: Members;
  /** By slot: the argument, a failure, or `undefined` where the key is absent. */
  readonly values: readonly unknown[];
  readonly depth: number;
  /** What the constructor threw, or `NOTHING` if it was not called. */
  readonly error: unknown;
}

function isAbout(error: unknown, field: Field): error is ValidationError {
  return error instanceof ValidationError && error.problems.every(({ path }) => path?.[0] === field.name);
}

/** The kernel has put the field's name in front of its problems, where the data's key belongs. */
export function withinField(error: unknown, field: Field): Failure {
  if (!isAbout(error, field)) return conceal(thrown(error, "validator"), field);
  return new Failure(
    error.problems.map((problem): Problem => ({ ...problem, path: problem.path!.slice(1) })),
  );
}

/** Finds the first problem of each field. */
function examine({ node, convert, original, data, values, depth, error }: Attempt): Map<Field, Failure> {
  const { Class, definition, slots, places, isAttached } = node;
  const failures = new Map<Field, Failure>();
  const converted = new Map<Field, unknown>();
  const standIn = standInFor(Class);
  const attempt = (field: Field, callback: () => unknown): { value: unknown } | undefined => {
    const outcome = standIn.run(callback);
    if (!outcome || "value" in outcome) return outcome;
    failures.set(field, withinField(outcome.error, field));
    return undefined;
  };

  const accept = (field: Field, value: unknown): void => {
    converted.set(field, value);
    standIn.set(field.name, value);
  };

  const given = new Map(slots.map((slot, index) => [slot.field, { slot, value: values[index] }]));
  for (const field of definition.fields) {
    const { slot, value } = given.get(field) ?? {};
    const isAbsent = value === undefined;
    if (value instanceof Failure) failures.set(field, conceal(value, field));
    else if (isAbsent && original) accept(field, original[field.name]);
    else if (isAbsent && lacksDefault(field)) {
      const isMissing =
        error === NOTHING
          ? slot!.isRequired()
          : error instanceof ArgumentError && error.missing?.includes(field.alias);
      if (isMissing) failures.set(field, missingFrom(data, slot!, places));
    } else if (!(isAbsent && isAttached && (field.inherited || !field.hasDefault))) {
      const outcome = attempt(field, () =>
        (convert ?? setters.convert)(
          isAbsent ? defaultOf(field, standIn.self) : value,
          field,
          standIn.self,
          depth,
        ),
      );
      const fault =
        outcome && field.converter && !isAbsent && checkFit(slot!.node, outcome.value, { depth: depth + 1 });
      if (fault) failures.set(field, conceal(fault, field));
      else if (outcome) accept(field, outcome.value);
    }
  }
  for (const [field, value] of converted) attempt(field, () => setters.validate(value, field, standIn.self));
  return failures;
}

/** Reports all that is wrong with one object, in the order of declaration. */
export function diagnose(attempt: Attempt): Failure {
  const { node, data, values, error } = attempt;
  const { fields } = node.definition;
  let failure: Failure | undefined;
  const report = (fault: Failure, field: Field): Failure => {
    const slot = node.slots.find((each) => each.field === field);
    return (failure = slot ? gatherSlot(failure, fault, slot, data) : gather(failure, fault, field.name));
  };
  const deep = values.findIndex((value) => value instanceof Failure && value.kind === "limit");
  if (deep >= 0) return report(values[deep] as Failure, node.slots[deep]!.field);
  const reported = error === NOTHING ? undefined : thrown(error, "validator");
  if (reported?.kind === "limit") return reported;

  const failures = examine(attempt);
  const blamed = fields.find((field) => isAbout(error, field) && error.problems.length);
  if (blamed && !failures.has(blamed)) failures.set(blamed, conceal(withinField(error, blamed), blamed));
  for (const field of fields) {
    const fault = failures.get(field);
    if (fault && report(fault, field).isFinal) return failure!;
  }

  // What is left comes from a rule across fields or an init hook, and may name any of the fields.
  for (const { problem } of failure ? [] : (reported?.findings ?? [])) {
    const [name, ...path] = problem.path ?? [];
    const field = fields.find((each) => each.name === name);
    if (field) report(conceal(new Failure([{ ...problem, path }]), field), field);
    else failure = gather(failure, new Failure([problem]));
  }
  const extra = findExtraKeys(node, data);
  return extra && !failure?.isFinal ? gather(failure, extra) : failure!;
}

import { equals } from "@attrs/compare";
import { configure, DefinitionError, ValidationError } from "@attrs/kernel";
import { createCodec, structure, unstructure } from "@attrs/structure";
import fc from "fast-check";
import { expect, it } from "vitest";
import { refusers } from "./ajv";
import { json, mutate, samples } from "./arbitraries";
import { isCompiled, roundTrip } from "./support";

const numRuns = Number(process.env.RUNS ?? 400);
const options = fc.record(
  {
    rename: fc.constantFrom("snake_case" as const, "PascalCase" as const),
    looseKeys: fc.boolean(),
    omitDefaults: fc.boolean(),
    forbidExtraKeys: fc.boolean(),
    coerce: fc.boolean(),
  },
  { requiredKeys: [] },
);

/** Runs `run`, and returns what it throws if that is a refusal of ours. */
function attempt(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    if (
      error instanceof ValidationError ||
      (error instanceof DefinitionError && /ambiguous union/.test(error.message))
    )
      return error;
    throw error;
  }
}

it("reads back every value that it writes", () => {
  fc.assert(
    fc.property(samples(), options, fc.gen(), ({ type, values }, given, draw) => {
      const value = draw(() => values);
      expect(
        equals(roundTrip(value, type, given), value),
        JSON.stringify([given, unstructure(value, type, given)]),
      ).toBe(true);
    }),
    { numRuns },
  );
});

it.runIf(isCompiled)("writes only what its schema takes, for each target", () => {
  fc.assert(
    fc.property(samples(), options, fc.gen(), ({ type, values }, given, draw) => {
      const data = unstructure(
        draw(() => values),
        type,
        given,
      );
      // RFC 3339 has no year with a sign.
      fc.pre(!/"[+-]\d{6}-/.test(JSON.stringify(data)));
      expect(refusers(type, given)(data)).toEqual([]);
    }),
    { numRuns: numRuns / 2 },
  );
});

it("refuses an awkward value or brings it back, and never changes it", () => {
  const seen = { refused: 0, kept: 0 };
  fc.assert(
    fc.property(samples({ awkward: true }), options, fc.gen(), ({ type, values }, given, draw) => {
      const value = draw(() => values);
      const data = attempt(() => unstructure(value, type, given));
      seen[data instanceof Error ? "refused" : "kept"]++;
      if (data instanceof Error || (data === undefined && value === undefined)) return;
      expect(
        equals(structure(JSON.parse(JSON.stringify(data)), type, given), value),
        JSON.stringify([given, data]),
      ).toBe(true);
    }),
    { numRuns },
  );
  expect(Math.min(seen.refused, seen.kept)).toBeGreaterThan(numRuns / 10);
});

it("answers any JSON with a value or an error of its own, alike in both forms, and changes no prototype", () => {
  const before = Object.getOwnPropertyNames(Object.prototype);
  const hasSoundPrototypes = (value: any): boolean =>
    Object(value) !== value ||
    (Object.getPrototypeOf(value) === Object.getPrototypeOf(value).constructor.prototype &&
      (value instanceof Map || value instanceof Set ? [...value] : Object.values(value)).every(
        hasSoundPrototypes,
      ));
  const anySample = fc.oneof(samples({ awkward: true }), samples({ ruled: true }));
  fc.assert(
    fc.property(
      anySample,
      options,
      fc.oneof(fc.jsonValue(), json),
      fc.gen(),
      ({ type, values }, given, noise, draw) => {
        const written = attempt(() =>
          unstructure(
            draw(() => values),
            type,
            given,
          ),
        );
        for (const data of written instanceof Error ? [noise] : [noise, mutate(written, draw)]) {
          const result = attempt(() => structure(data, type, given));
          if (!(result instanceof Error)) expect(hasSoundPrototypes(result)).toBe(true);
          configure({ compile: false });
          try {
            const plain = attempt(() => createCodec(given).structure(data, type));
            expect(
              result instanceof Error ? result.message === (plain as Error).message : equals(result, plain),
            ).toBe(true);
          } finally {
            configure({ compile: true });
          }
        }
      },
    ),
    { numRuns },
  );
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
});

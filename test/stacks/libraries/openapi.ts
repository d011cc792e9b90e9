import { frozen, t } from "@attrs/all";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect } from "vitest";
import { Address } from "./models";

/** A class that refers to itself and to another, which a document must hold among its components. */
export class Folder extends frozen({
  kept: t.nullable(Address),
  children: t.array(t.lazy<Folder>(() => Folder)),
}) {}

/** Checks that a document is valid OpenAPI whose references all lead somewhere, and gives it as JSON data. */
export async function expectOpenApi(document: object) {
  const data = JSON.parse(JSON.stringify(document));
  expect(await new Validator().validate(structuredClone(data))).toEqual({ valid: true });
  return data;
}

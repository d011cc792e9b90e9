import { jsonSchema } from "@attrs/structure";
import Ajv07 from "ajv";
import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020";
import { isCompiled } from "./support";

export const targets = ["draft-2020-12", "draft-07", "openapi-3.0"] as const;
type Target = (typeof targets)[number];

/** Ajv knows `nullable`, but wants exclusive bounds as numbers. */
function fromOpenApi(schema: object): object {
  const toNumericBounds = (_: string, value: any) => {
    for (const [bound, flag] of Object.entries({
      minimum: "exclusiveMinimum",
      maximum: "exclusiveMaximum",
    })) {
      if (value?.[flag] !== true) continue;
      value[flag] = value[bound];
      delete value[bound];
    }
    return value;
  };
  return JSON.parse(JSON.stringify(schema), toNumericBounds);
}

/** Compiles a schema with Ajv, which refuses any keyword that its dialect lacks. */
export function compile(schema: object, target: Target = "draft-2020-12", settings: object = {}) {
  const Ajv: any = target === "draft-2020-12" ? Ajv2020 : Ajv07;
  // `ownProperties`, or Ajv would find a "toString" in every object.
  const defaults = { strictTypes: false, strictTuples: false, ownProperties: true, validateSchema: false };
  const ajv = addFormats(new Ajv({ ...defaults, ...settings }));
  if (target !== "openapi-3.0") return ajv.compile(schema);
  return ajv.addVocabulary(["components", "example"]).compile(fromOpenApi(schema));
}

/** Gives the targets whose schema of a type refuses some data. Ajv cannot run where evaluation is forbidden. */
export function refusers(type: any, options: object = {}): (data: unknown) => string[] {
  const validators = (isCompiled ? targets : []).map((target) => ({
    target,
    validate: compile(jsonSchema(type, { ...options, target }), target),
  }));
  return (data) => validators.filter(({ validate }) => !validate(data)).map(({ target }) => target);
}

import { DefinitionError } from "../errors/errors";
import { checkOptions } from "../pipeline/options";
import { brief } from "../repr/repr";
import { isRecord } from "../runtime/objects";
import { shared, type Settings } from "../runtime/shared";

/** Changes the process-wide switches given, and returns all of them as they now stand. */
export function configure(changes: Partial<Settings> = {}): Settings {
  const fail = (reason: string): never => {
    throw new DefinitionError(`configure() ${reason}`);
  };
  if (!isRecord(changes)) fail(`takes one object (got ${brief(changes)})`);
  checkOptions(changes, { compile: "boolean", validators: "boolean" }, fail);
  const state = shared();
  state.compile = changes.compile ?? state.compile;
  state.validators = changes.validators ?? state.validators;
  return { compile: state.compile, validators: state.validators };
}

import { DefinitionError } from "../errors/errors";
import { checkKinds } from "../pipeline/option-kinds";
import { shared, type Settings } from "../runtime/shared";

/** Changes the process-wide switches given, and returns all of them as they now stand. */
export function configure(changes: Partial<Settings> = {}): Settings {
  checkKinds(changes, { compile: "boolean", validators: "boolean" }, (reason) => {
    throw new DefinitionError(`configure() ${reason}`);
  });
  const state = shared();
  state.compile = changes.compile ?? state.compile;
  if (changes.compile) state.isRefused = false;
  state.validators = changes.validators ?? state.validators;
  return { compile: state.compile, validators: state.validators };
}

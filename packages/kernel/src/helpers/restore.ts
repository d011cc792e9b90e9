import { storeFor } from "../constructing/storage";
import type { Members } from "../runtime/objects";
import { perClass, requireDefinition } from "./lookup";

const storesOf = /* @__PURE__ */ perClass((definition) =>
  definition.fields.map((field) => storeFor(field, definition)),
);

/**
 * Gives an unlocked object, such as `Object.create(Class.prototype)`, its fields by name, as they are.
 * No default, converter, validator, hook or constructor step runs, so the object is not frozen either.
 */
export function restore<Instance extends object>(
  instance: Instance,
  values: Readonly<Record<string, unknown>>,
): Instance {
  const definition = requireDefinition(instance, "restore", "instance");
  const stores = storesOf(definition);
  definition.fields.forEach(({ name }, index) => {
    if (!Object.hasOwn(values, name)) return;
    const store = stores[index];
    if (store) store(instance as Members, values[name]);
    else (instance as Members)[name] = values[name];
  });
  return instance;
}

import { className, compile, perClass, type Definition } from "@attrs/kernel";
import { start, type Trail } from "./trail";
import { convert, type Style } from "./walk";
import { writeDict, type ToDict } from "./write-dict";

const style: Style = {
  instance: (definition, trail) => plainDictOf(definition)(trail.value, trail),
};

function convertAny(value: unknown, key: PropertyKey, parent: Trail): unknown {
  return convert(value, key, parent, style, false);
}

function dictOver({ fields }: Definition): ToDict {
  const names = fields.map((field) => field.name);
  // Assigning a name such as `toString` to an empty object fails where `Object.prototype` is frozen.
  const shadows = names.some((name) => name in Object.prototype);
  const template = shadows && Object.fromEntries(names.map((name): [string, unknown] => [name, undefined]));
  return (self, trail = start(self)) => {
    const dict = template ? { ...template } : {};
    for (const name of names) {
      const value = (self as typeof dict)[name];
      dict[name] = typeof value === "object" ? convert(value, name, trail, style, false) : value;
    }
    return dict;
  };
}

/** `asDict` with no options, for one class. */
export const plainDictOf: (definition: Definition) => ToDict = /* @__PURE__ */ perClass(
  (definition): ToDict =>
    compile<ToDict>(
      `${className(definition.target)}.asDict`,
      (w) => writeDict(w, definition, { any: convertAny, ofClass: plainDictOf }),
      definition.sources,
    ) ?? dictOver(definition),
);

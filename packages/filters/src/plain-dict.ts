import { className, compile, perClass, type Definition, type Writer } from "@attrs/kernel";
import { start, type Trail } from "./trail";
import { convert, type Style } from "./walk";

/** The outermost instance comes with no trail, and one that holds only primitives never needs it. */
type ToDict = (self: object, trail: Trail | undefined) => unknown;

const style: Style = {
  instance: (definition, trail) => plainDictOf(definition)(trail.value, trail),
};

function dictOver({ fields }: Definition): ToDict {
  const names = fields.map((field) => field.name);
  const template = Object.fromEntries(names.map((name): [string, unknown] => [name, undefined]));
  return (self, trail = start(self)) => {
    const dict = { ...template };
    for (const name of names) dict[name] = convert((self as typeof dict)[name], name, trail, style, false);
    return dict;
  };
}

function writeDict(w: Writer, { fields }: Definition): string {
  const entries = fields.map(({ name }) => {
    const nested = `${w.bind(convert)}(value, ${w.quote(name)}, trail ??= ${w.bind(start)}(self), ${w.bind(style)}, false)`;
    return `${w.quote(name)}: typeof (value = ${w.member("self", name)}) === "object" ? ${nested} : value,`;
  });
  return `function asDict(self, trail) {\nlet value;\nreturn {\n${entries.join("\n")}\n};\n}`;
}

/** `asDict` with no options, for one class. */
export const plainDictOf: (definition: Definition) => ToDict = /* @__PURE__ */ perClass(
  (definition): ToDict =>
    compile<ToDict>(
      `${className(definition.target)}.asDict`,
      (w) => writeDict(w, definition),
      definition.sources,
    ) ?? dictOver(definition),
);

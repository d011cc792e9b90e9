// Registered symbols, so that two copies of this package (ESM beside CJS) understand each other.

/** Stands for "no value", where `undefined` could be one: the `default` of a field that has none. */
export const NOTHING: unique symbol = /* @__PURE__ */ Symbol.for("attrs.NOTHING");

/** Names the method that runs before any field is set. It receives the named arguments. */
export const preInit: unique symbol = /* @__PURE__ */ Symbol.for("attrs.preInit");

/** Names the method that runs after validation. It may still assign the fields of a frozen class. */
export const postInit: unique symbol = /* @__PURE__ */ Symbol.for("attrs.postInit");

/** Names the static method that is called once with each finished subclass. */
export const initSubclass: unique symbol = /* @__PURE__ */ Symbol.for("attrs.initSubclass");

/** On a prototype: the class's definition. */
export const DEFINITION: unique symbol = /* @__PURE__ */ Symbol.for("attrs.definition");

/** On a value that this package made: which kind of thing it is. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("attrs.brand");

/** On a type: a function that says whether a schema in it puts out `undefined` for `undefined`. */
export const ADMITS_UNDEFINED: unique symbol = /* @__PURE__ */ Symbol.for("attrs.admitsUndefined");

/** Names the method that `console.log` calls, on Node, Bun and Deno. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

import { checkOptions, definePlugin, DefinitionError, definitionOf, has, type Plugin } from "@attrs/kernel";
import { convertFields } from "./fields";
import type { Filter } from "./filters";
import { start, type Trail } from "./trail";
import { convert, toDict, type Style } from "./walk";

/** What {@link json} adds to instances. */
export interface Serializable {
  /** The fields as plain data. `JSON.stringify` calls it. */
  toJSON(): Record<string, unknown>;
}

/** The options of {@link json}. */
export interface JsonOptions {
  /** Also applies to the instances inside, but for those that have a `toJSON` of their own. */
  readonly filter?: Filter | undefined;
}

/** On a generated `toJSON`: its converter, so that one walk covers nested classes and sees a cycle among them. */
const CONVERT = /* @__PURE__ */ Symbol.for("attrs.json.convert");

type Probed = { readonly toJSON?: { (key: string): unknown; readonly [CONVERT]?: Style["instance"] } };

/** The instance whose user-written `toJSON` is running, so that `super.toJSON()` carries on the same walk. */
let speaking: Trail | undefined;

function leaf(value: unknown): unknown {
  return typeof value === "bigint" ? String(value) : value;
}

/** Left to `JSON.stringify`, a cycle through such a method would make new objects until the stack ran out. */
function askToJson(trail: Trail, style: Style): unknown {
  const outer = speaking;
  let result;
  try {
    // The method takes as much stack as a level does.
    speaking = { ...trail, depth: trail.depth + 1 };
    result = (trail.value as Probed).toJSON!(String(trail.key));
  } finally {
    speaking = outer;
  }
  return has(result) ? result : convert(result, trail.key, trail.parent!, style, true);
}

function converterFor(filter: Filter | undefined): Style["instance"] {
  const options = { filter, valueSerializer: leaf };
  const convertOwn: Style["instance"] = (definition, trail) =>
    toDict(convertFields(definition, trail, style, options), style);
  const style: Style = {
    instance(definition, trail) {
      const { toJSON } = trail.value as Probed;
      if (typeof toJSON !== "function") return convertOwn(definition, trail);
      return toJSON[CONVERT] ? toJSON[CONVERT](definition, trail) : askToJson(trail, style);
    },
    leaf,
    isOpaque: (value: Probed) => typeof value.toJSON === "function" && !has(value),
  };
  return convertOwn;
}

/**
 * Adds `toJSON`, which converts as `asDict` does, so that Sets and Maps survive `JSON.stringify`. A bigint
 * becomes its digits in a string. An object inside that has a `toJSON` of its own speaks for itself.
 */
export function json(options: JsonOptions = {}): Plugin<Serializable, never> {
  checkOptions(options, { filter: "function" }, (reason) => {
    throw new DefinitionError(`json() ${reason}`);
  });
  const convertOwn = converterFor(options.filter);
  function toJSON(this: object): unknown {
    return convertOwn(definitionOf(this)!, speaking?.value === this ? speaking : start(this));
  }
  Object.defineProperty(toJSON, CONVERT, { value: convertOwn });
  return definePlugin<Serializable>({ name: "json", emitMethods: (cls) => cls.method("toJSON", toJSON) });
}

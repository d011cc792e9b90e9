import { definePlugin, DefinitionError, definitionOf, type Plugin } from "@attrs/kernel";
import { convertFields } from "./fields";
import type { Filter } from "./filters";
import { checkOptions } from "./options";
import { start } from "./trail";
import { toDict, type Style } from "./walk";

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

/** On a generated `toJSON`: its style, so that one walk covers nested classes and sees a cycle among them. */
const STYLE = /* @__PURE__ */ Symbol.for("attrs.json.style");

type Probed = { readonly toJSON?: { readonly [STYLE]?: Style } };

function leaf(value: unknown): unknown {
  return typeof value === "bigint" ? String(value) : value;
}

function styleFor(filter: Filter | undefined): Style {
  const options = { filter, valueSerializer: leaf };
  const style: Style = {
    instance(definition, trail) {
      const { toJSON } = trail.value as Probed;
      // `super.toJSON()` starts a walk on an instance whose own method has no style.
      const own = (trail.parent && toJSON?.[STYLE]) ?? style;
      return own === style
        ? toDict(convertFields(definition, trail, style, options), style)
        : own.instance(definition, trail);
    },
    leaf,
    isOpaque: ({ toJSON }: Probed) => typeof toJSON === "function" && !toJSON[STYLE],
  };
  return style;
}

/**
 * Adds `toJSON`, which converts as `asDict` does, so that Sets and Maps survive `JSON.stringify`. A bigint
 * becomes its digits in a string. An object inside that has a `toJSON` of its own speaks for itself.
 */
export function json(options: JsonOptions = {}): Plugin<Serializable, never> {
  checkOptions(options, ["filter"], (reason) => {
    throw new DefinitionError(`json() ${reason}`);
  });
  const style = styleFor(options.filter);
  function toJSON(this: object): unknown {
    return style.instance(definitionOf(this)!, start(this));
  }
  Object.defineProperty(toJSON, STYLE, { value: style });
  return definePlugin<Serializable>({ name: "json", emitMethods: (cls) => cls.method("toJSON", toJSON) });
}

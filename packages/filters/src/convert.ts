import {
  ArgumentError,
  checkOptions,
  requireDefinition,
  type AnyMeta,
  type Carries,
  type OptionKinds,
  type Values,
} from "@attrs/kernel";
import type { AsDictOptions, AsTupleOptions, ConvertOptions, Dict } from "./convert-types";
import { convertFields } from "./fields";
import { plainDictOf } from "./plain-dict";
import { start } from "./trail";
import { toDict, type Style } from "./walk";

function kindsWith(factory: string): OptionKinds {
  return {
    recurse: "boolean",
    filter: "function",
    valueSerializer: "function",
    retainCollectionTypes: "boolean",
    [factory]: "function",
  };
}

const kinds = {
  asDict: /* @__PURE__ */ kindsWith("dictFactory"),
  asTuple: /* @__PURE__ */ kindsWith("tupleFactory"),
};

function convertWith(
  helper: "asDict" | "asTuple",
  instance: object,
  options: AsDictOptions & AsTupleOptions,
): unknown {
  const definition = requireDefinition(instance, helper, "instance");
  checkOptions(options, kinds[helper], (reason) => {
    throw new ArgumentError(`${helper}() ${reason}`);
  });
  const { valueSerializer, dictFactory, tupleFactory, retainCollectionTypes } = options;
  const style: Style = {
    instance(definition, trail) {
      const entries = convertFields(definition, trail, style, options);
      if (helper === "asDict") return toDict(entries, style);
      const values = entries.map((entry) => entry[1]);
      return tupleFactory ? tupleFactory(values) : values;
    },
    leaf: valueSerializer && ((value) => valueSerializer(value, undefined, undefined)),
    dictFactory,
    retainCollectionTypes,
  };
  return style.instance(definition, start(instance));
}

/**
 * An instance's fields as a plain object, by name. Instances, arrays and plain objects inside it are
 * converted in turn. A Set becomes an array; a Map becomes an object if its keys are strings, and otherwise
 * an array of `[key, value]` pairs. Any other value is left as it is.
 *
 * @throws ValidationError for a cycle, with its path.
 */
export function asDict<Instance extends object, M extends AnyMeta = never>(
  // Inferring from the instance, not computing from its type, is what gives `asDict(this)` its fields.
  instance: Instance & Carries<M>,
): NoInfer<[M] extends [never] ? Dict<Instance> : Dict<Carries<M>>>;
export function asDict<Instance extends object, M extends AnyMeta = never>(
  instance: Instance & Carries<M>,
  options: { readonly recurse: false } & {
    readonly [Option in Exclude<keyof AsDictOptions, "recurse">]?: undefined;
  },
): NoInfer<[M] extends [never] ? Values<Instance> : Values<Carries<M>>>;
export function asDict<Result = Record<string, unknown>>(
  instance: object,
  options: AsDictOptions<Result> | undefined,
): NoInfer<Result>;
export function asDict(instance: object, options?: AsDictOptions): unknown {
  if (options !== undefined) return convertWith("asDict", instance, options);
  return plainDictOf(requireDefinition(instance, "asDict", "instance"))(instance, undefined);
}

/** Like {@link asDict}, but each instance becomes the array of its values, in the order of its fields. */
export function asTuple<Result = unknown[]>(
  instance: object,
  options?: AsTupleOptions<Result>,
): NoInfer<Result>;
export function asTuple(instance: object, options: ConvertOptions = {}): unknown {
  return convertWith("asTuple", instance, options);
}

// The same types in other libraries, made from ours so that both sides check the same things.
import { fields, has } from "@attrs/kernel";
import * as v from "valibot";
import { z } from "zod";

const snakeCase = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const ZOD = {
  scalars: new Map([
    [String, z.string()],
    [Number, z.number()],
    [Boolean, z.boolean()],
    [URL, z.string().transform((text) => new URL(text))],
  ]),
  int: z.int,
  literal: z.literal,
  array: z.array,
  optional: z.optional,
  nullable: z.nullable,
  record: (item) => z.record(z.string(), item),
  object: z.object,
  union: z.union,
  tagged: z.discriminatedUnion,
  lazy: z.lazy,
  codec: (wire, read) => wire.transform(read),
};

const VALIBOT = {
  scalars: new Map([
    [String, v.string()],
    [Number, v.number()],
    [Boolean, v.boolean()],
    [
      URL,
      v.pipe(
        v.string(),
        v.transform((text) => new URL(text)),
      ),
    ],
  ]),
  int: () => v.pipe(v.number(), v.safeInteger()),
  literal: (values) => (values.length > 1 ? v.picklist(values) : v.literal(values[0])),
  array: v.array,
  optional: v.optional,
  nullable: v.nullable,
  record: (item) => v.record(v.string(), item),
  object: v.object,
  union: v.union,
  tagged: v.variant,
  lazy: v.lazy,
  codec: (wire, read) => v.pipe(wire, v.transform(read)),
};

function translator(library, { rename } = {}) {
  const keyOf = ({ name, metadata }) => metadata["attrs.wire"]?.key ?? (rename ? snakeCase(name) : name);
  const known = new Map();
  const membersOf = (Class) =>
    Object.fromEntries(fields(Class).map((field) => [keyOf(field), translate(field.type)]));

  function make(type) {
    if (typeof type === "function")
      return has(type) ? library.object(membersOf(type)) : library.scalars.get(type);
    const parts = () => type.of.map(translate);
    switch (type.kind) {
      case "literal":
        return library.literal(type.values);
      case "object":
        return library.object(Object.fromEntries(parts().map((part, index) => [type.keys[index], part])));
      case "union":
        return library.union(parts());
      case "tagged":
        return library.tagged(
          type.key,
          type.of.map((Class, index) =>
            library.object({ [type.key]: library.literal([type.tags[index]]), ...membersOf(Class) }),
          ),
        );
      case "lazy": {
        let resolved;
        return library.lazy(() => (resolved ??= translate(type.resolve())));
      }
      case "codec":
        return library.codec(translate(type.of[0]), type.read);
      default:
        return library[type.kind](...(type.of ? parts() : []));
    }
  }

  function translate(type) {
    if (!known.has(type)) known.set(type, make(type));
    return known.get(type);
  }
  return translate;
}

export const toZod = (type, options) => translator(ZOD, options)(type);
export const toValibot = (type, options) => translator(VALIBOT, options)(type);

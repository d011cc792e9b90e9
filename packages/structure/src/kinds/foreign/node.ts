import { className, type Class } from "@attrs/kernel";
import type { Node, Traits } from "../../model/nodes";
import { textFormOf, type TextForm } from "../../text-forms";

interface ForeignTraits extends Traits {
  readonly Class: Class;
  /** Its built-in wire form, if it has one. */
  readonly text: TextForm | undefined;
}

/** A class that is neither one of the language's nor an attrs class. */
export type ForeignNode = Node & ForeignTraits;

export function foreignNode(Class: Class): ForeignTraits {
  const text = textFormOf(Class);
  return {
    kind: "foreign",
    form: text ? "opaque" : "instance",
    parts: [],
    Class,
    text,
    takesBlank: !!text?.read(""),
    wanted: (side) => [side === "data" && text ? text.expected : `an instance of ${className(Class)}`],
    resembles: (data) => data instanceof Class || (!!text && typeof data === "string"),
  };
}

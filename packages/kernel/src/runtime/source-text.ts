// JavaScript has no reflection that says whether a class declares a constructor, or tells a class from a function,
// so this file reads source text. Minifiers, compilers and engines that keep no source can only make it say
// "perhaps", which costs speed or a better message and never changes a result.

import type { Class } from "./objects";

function textOf(value: object): string {
  return Function.prototype.toString.call(value);
}

/** Whether a function is known to be written with `class`. */
export function isClassSyntax(value: object): boolean {
  return /^class\b/.test(textOf(value));
}

/** `false` only where a class's text proves that it declares no constructor, and so passes its arguments on unseen. */
export function mayHaveConstructor(Class: Class): boolean {
  return !isClassSyntax(Class) || textOf(Class).includes("constructor");
}

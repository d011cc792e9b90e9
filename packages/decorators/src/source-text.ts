// No reflection says whether a constructor calls `init`, or which fields a class declares, so this file reads source
// text. In doubt each guess says "perhaps", which leaves the matter to the class's first instance.

import { className, definitionOf, DefinitionError, type Class, type Definition } from "@attrs/kernel";

function textOf(Class: Class): string {
  return Function.prototype.toString.call(Class);
}

/** `false` only where a class's text shows that it initialises no field of that name, nor any by a computed name. */
export function mayDeclareField(Class: Class, name: string): boolean {
  const text = textOf(Class);
  if (!/^class\b/.test(text) || !/^\w+$/.test(name)) return true;
  return new RegExp(
    `(?:\\b${name}|\\])\\s*=(?![=>])|["']${name}["']|defineProperty\\(this,\\s*[^"'\\s]`,
  ).test(text);
}

/**
 * Whether a class's text leaves room for a call to `init`, however a minifier has named it: it hands `this` to
 * some function, or its constructor takes arguments and it calls a method. In doubt, the answer is yes.
 */
function mayCallInit(Class: Class): boolean {
  // Compilers add calls of their own to initialise fields: this one, and others that pass a quoted name.
  const text = textOf(Class).replace(/__runInitializers\d*\([^()]*?this/g, "");
  return (
    !/^class\b/.test(text) ||
    /\bthis\s*,\s*[^\s"']|\b(?:const|let|var) [\w$]+\s*=\s*this\s*[,;]/.test(text) ||
    (Class.length > 0 && /\bthis\.[\w$#]+\(/.test(text))
  );
}

/** Throws if an instance's fields are sure to stay unset, because the class has no call to `init`. */
export function requireInitCall(definition: Definition | undefined): void {
  if (definition?.form !== "attached") return;
  // A plain ancestor may make the call for its subclasses.
  let Class = definition.target;
  while (!mayCallInit(Class)) {
    Class = Object.getPrototypeOf(Class) as Class;
    if (!Class.prototype || definitionOf(Class) || !/^class\b/.test(textOf(Class))) {
      const name = className(definition.target);
      throw new DefinitionError(
        `${name} never calls init: end its constructor with init(this, args, ${name})`,
      );
    }
  }
}

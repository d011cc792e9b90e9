import {
  attach,
  brief,
  className,
  DefinitionError,
  formatPath,
  has,
  initSubclass,
  isPlainObject,
  register,
  type Class,
  type Field,
  type Override,
  type Plugin,
} from "@attrs/kernel";
import type { DecoratorOptions, DefineDecorator } from "./decorator-types";
import { isContext } from "./flavours";
import { applyNotes } from "./hooks";
import { notes } from "./notes";

/** Calls the inherited `initSubclass`, as the kernel would have, had the class not been concealed from it. */
function announce(Subclass: Class): void {
  const Parent = Object.getPrototypeOf(Subclass) as Class & { [initSubclass]?: (Subclass: Class) => void };
  if (has(Parent)) register(Parent);
  Parent[initSubclass]?.call(Subclass, Subclass);
}

function equip(Owner: Class, context: unknown, options: DecoratorOptions): void {
  const marked = notes.collect(Owner, context);
  const declared = Object.create(null) as Record<string, Field | Override>;
  for (const { name, note } of marked) {
    if (note.role !== "field") continue;
    if (name in declared)
      throw new DefinitionError(`${formatPath([name], className(Owner))} is declared twice`);
    declared[name] = note.declaration;
  }
  const plugin: Plugin = {
    name: "decorators",
    inherit: false,
    collectFields: (fields, cls) => applyNotes(Owner, marked, fields, cls),
    // A standard class decorator runs before static fields are set, and `initSubclass` must see them.
    emitMethods: (cls) => isContext(context) && cls.conceal(Owner),
  };
  attach(Owner, declared, { ...options, plugins: [plugin, options.plugins] });
  if (!isContext(context)) return;
  context.addInitializer(function (this: unknown) {
    if (this !== Owner) {
      throw new DefinitionError(
        `${className(Owner)} was replaced by another decorator, but @define works in place`,
      );
    }
    announce(Owner);
  });
}

function classDecorator(label: string, preset: DecoratorOptions): DefineDecorator {
  const decorate = (Owner: unknown, context: unknown, options: DecoratorOptions): void => {
    const isOnClass = context === undefined || (isContext(context) && context.kind === "class");
    if (typeof Owner !== "function" || !Owner.prototype || !isOnClass) {
      throw new DefinitionError(`${label} goes on a class; for "extends", import it from @attrs/kernel`);
    }
    equip(Owner as Class, context, { ...preset, ...options });
  };
  return ((first: unknown = {}, context?: unknown) => {
    if (typeof first === "function" || context !== undefined) return decorate(first, context, {});
    if (!isPlainObject(first))
      throw new DefinitionError(`${label} takes one object of options (got ${brief(first)})`);
    return (Owner: unknown, context?: unknown) => decorate(Owner, context, first);
  }) as DefineDecorator;
}

/**
 * Makes an attrs class of this very class, from its decorated members. Its constructor must call
 * `init(this, args, TheClass)`. Write `@define`, or `@define({ ...options })`.
 */
export const define: DefineDecorator = /* @__PURE__ */ classDecorator("@define", {});

/** Like {@link define}, and `init` then freezes the instance. */
export const frozen: DefineDecorator = /* @__PURE__ */ classDecorator("@frozen", { frozen: true });

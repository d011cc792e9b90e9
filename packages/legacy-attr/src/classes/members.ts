import { definitionOf, inspectHook, repr, restore, type Plugin } from "@attrs/kernel";
import { evolve } from "../functions/copy";
import type { Decisions } from "./decide";
import { legacyPlugin } from "./legacy-plugin";
import { lock } from "./locking";
import { ownMembers } from "./mro";
import type { Resolved } from "./options";
import { ClassProps } from "./props";
import { indexed, type LegacyRecord } from "./record";

type State = Record<string, unknown>;

function toString(this: object): string {
  return repr(this);
}

/** `toString` is Python's `__str__` as well as its `__repr__`, so the user's own stays unless `str` is set. */
export function printing(record: LegacyRecord, options: Resolved, decisions: Decisions): Plugin {
  return legacyPlugin("repr", record, (cls) => {
    // With no hook, `console.log` would print the hidden attributes too.
    const needsHook = decisions.repr || cls.fields.some((field) => field.repr !== true);
    if (needsHook && !cls.isError) cls.method(Symbol.for("nodejs.util.inspect.custom"), inspectHook);
    if (!decisions.repr || (cls.isError && !options.str)) return;
    const owner = record.mro.find((Class) => ownMembers(Class, "prototype").has("toString"));
    // In an ancestor with no generated repr it served as that, and a generated one takes over from it.
    const overwrite =
      !!options.str || (owner !== record.mro[0] && definitionOf(owner)?.options.repr === false);
    cls.method("toString", toString, { overwrite });
  });
}

function propsOf(options: Resolved, decisions: Decisions): ClassProps {
  return new ClassProps({
    is_exception: decisions.isException,
    is_slotted: !!options.slots,
    has_weakref_slot: options.weakref_slot ?? true,
    is_frozen: decisions.frozen,
    kw_only: !options.kw_only ? "no" : options.force_kw_only ? "force" : "yes",
    collected_fields_by_mro: !!options.collect_by_mro,
    added_init: decisions.init,
    added_repr: decisions.repr,
    added_eq: decisions.eq,
    added_ordering: decisions.order,
    hashability: decisions.hashability,
    added_match_args: !!options.match_args,
    added_str: !!options.str,
    added_pickling: decisions.state,
    on_setattr_hook: decisions.onSetattr,
    field_transformer: options.field_transformer ?? null,
  });
}

function __replace__(this: object, changes?: State): object {
  return evolve(this, changes);
}

/** The members with Python's names that no other plugin adds. */
export function dunders(record: LegacyRecord, options: Resolved, decisions: Decisions): Plugin {
  const { attributes } = record;
  const names = attributes.map(({ name }) => name);
  return legacyPlugin("legacy members", record, (cls) => {
    cls.static("__attrs_attrs__", indexed(attributes));
    cls.static("__attrs_props__", propsOf(options, decisions));
    cls.method("__replace__", __replace__, { overwrite: false });
    if (options.match_args && !Object.hasOwn(record.body, "__match_args__")) {
      const matched = attributes.filter(({ init, kw_only }) => init && !kw_only).map(({ name }) => name);
      cls.static("__match_args__", Object.freeze(matched));
    }
    if (!decisions.state) return;
    cls.method("__getstate__", function (this: State) {
      return Object.fromEntries(names.map((name) => [name, this[name]]));
    });
    cls.method("__setstate__", function (this: object, state: State | unknown[]) {
      const values = Array.isArray(state)
        ? Object.fromEntries(state.slice(0, names.length).map((value, index) => [names[index]!, value]))
        : state;
      lock(restore(this, values));
    });
  });
}

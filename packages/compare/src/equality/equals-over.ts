import type { Field } from "@attrs/kernel";
import { readKey } from "../walk/keys";
import type { Probed } from "../walk/kinds";
import { isSameClass } from "../walk/same-class";
import { COSTLY } from "../walk/state";
import { equals, walkLists } from "./equals";
import { shortcutFor, type Shortcut } from "./shortcuts";

type Members = Record<string, unknown>;
type Judge = (a: unknown, b: unknown) => boolean;

function isBareArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(value as Probed).equals;
}

function listJudge(judgeItem: Judge): Judge {
  return function lists(a, b, isWalked = false): boolean {
    if (!isBareArray(a) || !isBareArray(b)) return equals(a, b);
    if (a.length !== b.length) return false;
    if (a.length > COSTLY && !isWalked) return walkLists(lists, a, b);
    for (let index = 0; index < a.length; index++) {
      if (a[index] !== b[index] && !judgeItem(a[index], b[index])) return false;
    }
    return true;
  };
}

function instanceJudge(method: (this: unknown, other: unknown) => boolean): Judge {
  const hasMethod = (value: unknown): boolean => (value as Probed | null | undefined)?.equals === method;
  return (a, b) => (hasMethod(a) && hasMethod(b) ? method.call(a, b) : equals(a, b));
}

/** `equals` starts no walk for two Dates, so they need no judge of their own. */
function judgeOf(shortcut: Shortcut): Judge {
  if (shortcut.kind === "list") return listJudge(judgeOf(shortcut.item));
  return shortcut.kind === "instance" ? instanceJudge(shortcut.method as () => boolean) : equals;
}

/** The method `equals` as a closure. write-equals.ts has it as source. */
export function equalsOver(fields: readonly Field[]): (this: object, other: unknown) => boolean {
  const judges = fields.map((field) => judgeOf(shortcutFor(field)));
  const unkeyedNames = fields.map((field) => (field.eq === true ? field.name : undefined));
  return function (other) {
    if (!isSameClass(this, other)) return false;
    let index = 0;
    // All classes share this code, so a read by name is a slow lookup. Engines spare it for a loop's own key.
    for (const name in this) {
      if (name !== unkeyedNames[index]) continue;
      const a = (this as Members)[name];
      const b = (other as Members)[name];
      if (a !== b && !judges[index]!(a, b)) return false;
      if (++index === fields.length) return true;
    }
    for (; index < fields.length; index++) {
      const a = readKey(this, fields[index]!, "eq");
      const b = readKey(other, fields[index]!, "eq");
      if (a !== b && !judges[index]!(a, b)) return false;
    }
    return true;
  };
}

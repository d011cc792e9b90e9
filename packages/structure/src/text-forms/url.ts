import type { Class } from "@attrs/kernel";
import { orUndefined, type TextForm } from "./text-form";

export function urlForm(Class: Class): TextForm {
  return {
    name: "URL",
    expected: 'an absolute URL such as "https://example.com"',
    read: orUndefined((text) => new (Class as new (text: string) => object)(text)),
    write: (url) => (url as { href: string }).href,
  };
}

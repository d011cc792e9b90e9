import type { Class } from "@attrs/kernel";
import { orUndefined, type TextForm } from "./text-form";

// Every runtime has these two, though the language does not.
declare function atob(base64: string): string;
declare function btoa(binary: string): string;

/** A call takes only so many arguments. */
const CHUNK = 8192;

function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  }
  return btoa(binary);
}

/** Also takes the URL-safe alphabet, and text without its padding. */
function fromBase64(text: string): Uint8Array {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** For `Uint8Array` and its subclasses, such as Node's `Buffer`. */
export function bytesForm(Class: Class): TextForm {
  return {
    name: "Uint8Array",
    expected: "base64 text",
    read: orUndefined((text) => (Class as typeof Uint8Array).from(fromBase64(text))),
    write: (bytes) => toBase64(bytes as Uint8Array),
  };
}

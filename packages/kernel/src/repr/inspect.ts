import { className } from "../runtime/definitions";
import type { Members } from "../runtime/objects";
import { INSPECT } from "../runtime/symbols";
import { showFieldsBy, speaksForItself, type Printer } from "./repr";

/** Those options of Node's `util.inspect` that matter here. Bun and Deno pass only some. */
interface Options {
  readonly breakLength?: number;
  readonly maxArrayLength?: number | null;
  readonly stylize?: (text: string, style: string) => string;
}

/** Whether someone else has told `console.log` how to print an object. Node's ways are longer than repr's. */
function hasForeignHook(value: Members): boolean {
  return !!value[INSPECT] && value[INSPECT] !== inspectHook && !/^(Buffer|URL)/.test(className(value));
}

/**
 * The method that `console.log` calls, for a plugin that takes the place of `repr`. It prints the repr where that fits on a line, and otherwise a field on each line. Whatever is
 * deep, long or has a hook of its own is handed back to the platform's `print`, which knows how to cut it.
 */
export function inspectHook(
  this: Members,
  depth?: number | null,
  options: Options = {},
  print?: (value: unknown, options: object) => string,
): string {
  if (!print || speaksForItself(this)) return (this as { toString(): string }).toString();
  const name = className(this);
  const levels = depth ?? Infinity;
  if (levels < 0) return `[${name}]`;
  const { breakLength = 80, maxArrayLength = 100, stylize = String } = options;
  const handBack: Printer = (value, down) => print(value, { ...options, depth: levels - down });
  const isTooMuch = (value: Members, down: number): boolean =>
    down > levels ||
    ((value.length ?? value.size) as number) > (maxArrayLength ?? Infinity) ||
    hasForeignHook(value);
  const inLine: Printer = (value, down, usual) =>
    typeof value === "object" && value && isTooMuch(value as Members, down)
      ? handBack(value, down, usual)
      : stylize(usual(), typeof value);

  const line = `${name}(${showFieldsBy(inLine, this)})`;
  // eslint-disable-next-line no-control-regex -- Colours take no room.
  if (line.replace(/\x1b.*?m/g, "").length <= breakLength && !line.includes("\n")) return line;
  return `${name}(\n  ${showFieldsBy(handBack, this, ",\n").replaceAll("\n", "\n  ")}\n)`;
}

// What the assertion comments of an example call, in the example's own process.
import { repr } from "@attrs/kernel";

const pending = new Set();

/** Reports without throwing, since the example might catch it. */
function check(line, holds, expected, actual) {
  pending.delete(line);
  if (holds) return;
  console.error(
    `line ${line}: expected ${expected}\n${"but got".padStart(`line ${line}: expected`.length)} ${actual}`,
  );
  process.exitCode = 1;
}

export function expectLines(lines) {
  for (const line of lines) pending.add(line);
  process.on("exit", (code) => {
    if (!code) for (const line of pending) check(line, false, "this line to run", "no further");
  });
}

export function value(line, expected, actual) {
  const text = repr(actual);
  check(line, expected === text || expected === actual, expected, typeof actual === "string" ? actual : text);
}

export function error(line, expected, thrown) {
  const text = thrown === undefined ? "no error" : `${thrown.name}: ${thrown.message}`;
  check(line, text.startsWith(expected.includes(":") ? expected : `${expected}:`), expected, text);
}

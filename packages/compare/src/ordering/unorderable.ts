import { className, formatPath, type Path } from "@attrs/kernel";

const DETAILS = /* @__PURE__ */ Symbol.for("attrs.compare.unorderable");

interface Details {
  readonly path: Path;
  readonly reason: string;
}

function create(details: Details, subject: string): TypeError {
  const place = details.path.length ? ` by ${formatPath(details.path, subject)}` : "";
  const error = new TypeError(`Cannot order${place}: ${details.reason}`);
  return Object.defineProperty(error, DETAILS, { value: details });
}

/** Names a value's type and never the value, which a field may be hiding. */
function typeOf(value: unknown): string {
  if (value === null) return "null";
  return typeof value === "object" ? (value.constructor ? className(value) : "Object") : typeof value;
}

/** The error for two values of which neither comes first, though they are not equal. */
export function unorderable(a: unknown, b: unknown): TypeError {
  const [left, right] = [typeOf(a), typeOf(b)];
  const pair = left === right ? `two unequal values of type ${left}` : `${left} and ${right}`;
  return create({ path: [], reason: `${pair} have no order` }, "");
}

/** Puts one more key in front of the path of such an error. Any other error is returned as it is. */
export function under(error: unknown, key: PropertyKey, subject: string): unknown {
  const details = (error as { [DETAILS]?: Details } | null | undefined)?.[DETAILS];
  return details ? create({ ...details, path: [key, ...details.path] }, subject) : error;
}

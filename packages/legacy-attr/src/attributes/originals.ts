/** By adapter: what it adapts. A callback that crosses to the other form and back is then itself again. */
const originals = /* @__PURE__ */ new WeakMap<object, unknown>();

export function adapt<Adapter extends object>(original: unknown, adapter: Adapter): Adapter {
  originals.set(adapter, original);
  return adapter;
}

export function originalOf<Original>(adapter: unknown): Original | undefined {
  return originals.get(adapter as object) as Original | undefined;
}

/** Holds one getter's value for one instance. */
export interface Cell {
  state: "empty" | "computing" | "full";
  value: unknown;
}

/** An object's cells, in a hidden property: a Proxy shares its target's properties, and nothing else. */
interface Store {
  /** The object that the store was made for, or a Proxy for it. */
  readonly owner: object;
  readonly cells: Map<object, Cell>;
}

const STORE = /* @__PURE__ */ Symbol.for("attrs.cached.store");

function storeOn(self: object): Store | undefined {
  return Object.getOwnPropertyDescriptor(self, STORE)?.value as Store | undefined;
}

/** Gives an object an empty store, unless it is closed to that. */
export function addStore(self: object): Store | undefined {
  const store = { owner: self, cells: new Map<object, Cell>() };
  return Reflect.defineProperty(self, STORE, { value: store, writable: true }) ? store : undefined;
}

function storeFor(self: object): Store | undefined {
  const found = storeOn(self);
  if (found?.owner === self) return found;
  if (!found && !Object.isExtensible(self)) return undefined;
  const fresh = addStore(self);
  // This is a Proxy for the owner, or a copy made from its descriptors. Only a Proxy's change shows on the owner.
  if (!found || !fresh || storeOn(found.owner) !== fresh) return fresh;
  Reflect.defineProperty(self, STORE, { value: found });
  return found;
}

/** The cell for a getter, shared with the object's proxies wherever the object has room for a store. */
export function cellFor(self: object, getter: object): Cell {
  let cells;
  try {
    cells = storeFor(self)?.cells;
  } catch {
    // A Proxy may refuse by throwing. It then has cells of its own.
  }
  const cell = cells?.get(getter) ?? { state: "empty", value: undefined };
  cells?.set(getter, cell);
  return cell;
}

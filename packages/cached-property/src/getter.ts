import { AttrsError, className, compile, formatPath, type Self, type Source } from "@attrs/kernel";
import { cellFor, type Cell } from "./cells";

/** On a cached getter: the function that makes it forget its value for an instance. */
const FORGET = /* @__PURE__ */ Symbol.for("attrs.cached.forget");

export type Getter = (this: Self) => unknown;
type Forget = (self: object) => void;

/** Remembers each object's cell in a private field, which is quick to read and which no freeze locks. */
interface Pocket {
  new (self: object, cell: Cell): object;
  readonly find: (self: object) => Cell | undefined;
  readonly get: Getter;
}

/** Its constructor returns the object given, so that a subclass adds its private fields to that object. */
const Guest = function (host: object) {
  return host;
} as unknown as new (host: object) => object;

function createPocket(read: (self: object) => unknown): Pocket {
  return class Pocket extends Guest {
    #cell: Cell;
    constructor(self: object, cell: Cell) {
      super(self);
      this.#cell = cell;
    }
    static find(self: object): Cell | undefined {
      return #cell in self ? self.#cell : undefined;
    }
    static get(this: object): unknown {
      return #cell in this && this.#cell.state === "full" ? this.#cell.value : read(this);
    }
  };
}

/** The same class as source, so that each getter has inline caches of its own. */
function writePocket(read: (self: object) => unknown): Source {
  return (w) => `class extends ${w.bind(Guest)} {
#cell;
constructor(self, cell) { super(self); this.#cell = cell; }
static find(self) { return #cell in self ? self.#cell : undefined; }
static get() { return #cell in this && this.#cell.state === "full" ? this.#cell.value : ${w.bind(read)}(this); }
}`;
}

function fill(cell: Cell, self: object, name: string | symbol, compute: Getter): unknown {
  if (cell.state === "computing")
    throw new AttrsError(`${formatPath([name], className(self))} depends on itself`);
  cell.state = "computing";
  let value;
  try {
    value = compute.call(self);
  } catch (error) {
    cell.state = "empty";
    throw error;
  }
  // A value that was invalidated on the way may be stale already.
  if (cell.state === "computing") {
    cell.state = "full";
    cell.value = value;
  }
  return value;
}

/** `undefined` for a getter that is not cached. */
export function forgetterOf(getter: unknown): Forget | undefined {
  return (getter as { [FORGET]?: Forget } | undefined)?.[FORGET];
}

/** Wraps a getter so that it runs once for each instance. Each wrapper has a cache of its own. */
export function cacheGetter(name: string | symbol, compute: Getter): Getter {
  if (forgetterOf(compute)) return compute;
  /** For engines that add no private field to an object that is not extensible. */
  let refused: WeakMap<object, Cell> | undefined;

  function cellOf(self: object): Cell {
    let cell = Pocket.find(self) ?? refused?.get(self);
    if (cell) return cell;
    cell = cellFor(self, Pocket.get);
    try {
      new Pocket(self, cell);
    } catch {
      (refused ??= new WeakMap()).set(self, cell);
    }
    return cell;
  }
  function read(self: object): unknown {
    const cell = cellOf(self);
    return cell.state === "full" ? cell.value : fill(cell, self, name, compute);
  }
  function forget(self: object): void {
    const cell = cellOf(self);
    cell.state = "empty";
    cell.value = undefined;
  }

  const Pocket = compile<Pocket>(`cached.${String(name)}`, writePocket(read)) ?? createPocket(read);
  return Object.defineProperty(Pocket.get, FORGET, { value: forget });
}

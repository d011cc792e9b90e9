import { className, DefinitionError, has, type Class } from "@attrs/kernel";

// Inside a class's body, its name should mean the class that `attr.s` returned. It means the body itself in
// `attr.s(class A { ... })`, and under esbuild's standard decorators. So that `new A()` still works there, the
// parent's constructor turns the new object into an instance of the returned class, and has it initialised
// as soon as the body has defined its last decorated field.

interface Route {
  readonly Final: Class;
  /** How many of the body's fields will call {@link passField}. */
  readonly fields: number;
  readonly finish: (self: object, given: unknown[]) => void;
}

const ROUTE = "attrs.legacy.route";

const underway = /* @__PURE__ */ new WeakMap<object, { left: number; readonly finish: () => void }>();

function routeOf(Body: object): Route | undefined {
  return Object.getOwnPropertyDescriptor(Body, Symbol.for(ROUTE))?.value as Route | undefined;
}

export function setRoute(Body: Class, route: Route): void {
  Reflect.defineProperty(Body, Symbol.for(ROUTE), { value: route, writable: true });
}

/** For the end of a parent's constructor. It returns `false`, and does nothing, unless a body was called. */
export function takeDetour(self: object, given: unknown[]): boolean {
  const route = routeOf(self.constructor);
  if (!route) return false;
  Object.setPrototypeOf(self, route.Final.prototype as object);
  const finish = (): void => route.finish(self, given);
  if (route.fields) underway.set(self, { left: route.fields, finish });
  else finish();
  return true;
}

/** Runs after each field that a standard decorator declared. */
export function passField(this: unknown): void {
  const self = this as object;
  const detour = underway.get(self);
  if (detour && !--detour.left) detour.finish();
  if (!has(self) && routeOf(self.constructor)) {
    throw new DefinitionError(
      `${className(self)} was called before attr.s could equip it: extend attr.Base, or write new this.constructor(...)`,
    );
  }
}

import attr from "@attrs/legacy-attr";

export const make = (these: any, options: any = {}, name = "C"): any => attr.make_class(name, these, options);

/** An instance of a class with the one attribute `x`. */
export const holding = (options: any, ...value: unknown[]): any =>
  new (make({ x: attr.ib(options) }))(...value);

/** What an action throws. */
export function thrown(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

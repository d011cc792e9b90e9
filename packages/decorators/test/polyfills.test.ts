// With these two in place, tsc's output takes other routes: through Reflect.decorate, and with class metadata.
import "reflect-metadata";
import { describe } from "vitest";
import { describeFlavours, flavours } from "../../../test/support/flavours";

Object.defineProperty(Symbol, "metadata", { value: Symbol("Symbol.metadata") });

describe.each(["classes.ts", "inheritance.ts"])("%s", (name) => {
  const byTsc = flavours.filter((flavour) => flavour.compiler === "tsc" && flavour.useDefineForClassFields);
  describeFlavours(new URL(`programs/${name}`, import.meta.url), byTsc);
});

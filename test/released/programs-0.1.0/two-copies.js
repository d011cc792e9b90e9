// The ES modules beside the CommonJS ones, in one process: each copy must understand the other's values.
import * as imported from "@attrs/all";
import { same, thrownBy } from "./check.js";
import required from "./required.cjs";

same(imported.evolve === required.evolve, false);

for (const [a, b] of [
  [imported, required],
  [required, imported],
]) {
  const size = b.field(b.t.nullable(Number), { validator: b.validators.optional(a.validators.ge(0)) });
  class Box extends a.frozen({ size }) {}
  class Crate extends b.frozen({ tags: a.t.set(String) }, { name: "Crate", extends: Box }) {}
  const crate = a.structure({ size: 1, tags: ["x"] }, Crate);
  const twin = b.evolve(crate, {});

  same(a.repr(twin), b.repr(crate));
  same([a.equals(crate, twin), a.hashOf([crate]) === b.hashOf([twin])], [true, true]);
  same(
    [new a.HashSet([crate]).has(twin), a.equals(new a.HashSet([crate]), new b.HashSet([twin]))],
    [true, true],
  );
  same(
    [b.filters.asDict(crate), a.attr.asdict(new Box({ size: 1 }))],
    [{ size: 1, tags: ["x"] }, { size: 1 }],
  );
  same(a.NOTHING === b.NOTHING, true);
  same(thrownBy(() => new Box({ size: -1 })) instanceof b.ValidationError, true);
  same(
    b.validators.disabled(() => new Box({ size: -1 })),
    { size: -1 },
  );
}
console.log("two copies");

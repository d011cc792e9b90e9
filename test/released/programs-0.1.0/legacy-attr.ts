import attr from "@attrs/legacy-attr";
import { same, thrownBy } from "./check.ts";

export const counted = attr.ib({ default: 0, validator: attr.validators.ge(0) });
export const Pair = attr.make_class("Pair", { x: attr.ib(), y: counted }, { frozen: true });
export const Triple = attr.s({ these: { z: attr.ib({ default: attr.Factory(() => []) }) } })(
  class extends Pair {},
);
export const pairFields = attr.fields(Pair);

const pair = new Pair(1, attr.kw({ y: 2 }));
same(attr.repr(attr.evolve(pair, { x: 3 })), "Pair(x=3, y=2)");
same(attr.asdict(new Pair(1)), { x: 1, y: 0 });
same(thrownBy(() => Object.assign(pair, { x: 2 })).name, "FrozenInstanceError");
console.log("legacy-attr");

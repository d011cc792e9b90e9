import { eq } from "@attrs/compare";
import { hash, HashMap, HashSet } from "@attrs/hash";
import { frozen } from "@attrs/kernel";
import { expectTypeOf } from "vitest";

class Point extends frozen({ x: Number }, { plugins: [eq(), hash({ cache: true })] }) {}
const point = new Point({ x: 1 });
expectTypeOf(point.hashCode()).toEqualTypeOf<number>();
// @ts-expect-error not an option
hash({ cached: true });

const map = new HashMap([[point, "a"]]);
expectTypeOf(map.get(point)).toEqualTypeOf<string | undefined>();
expectTypeOf(map).toExtend<Map<Point, string>>();
// @ts-expect-error not a key
map.get(1);

expectTypeOf(new HashSet([point])).toExtend<Set<Point>>();
expectTypeOf(new HashSet([point]).union(new Set(["a"]))).toEqualTypeOf<HashSet<Point | string>>();

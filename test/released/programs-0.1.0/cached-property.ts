import { cachedProperties, invalidate } from "@attrs/cached-property";
import { frozen } from "@attrs/kernel";
import { same } from "./check.ts";

let runs = 0;
export const area = cachedProperties({ area: (self): number => (runs++, self.side ** 2) });
export class Square extends frozen({ side: Number }, { plugins: [area] }) {}

const square = new Square({ side: 3 });
same([square.area, square.area, runs, square], [9, 9, 1, { side: 3 }]);
invalidate(square, "area");
same([square.area, runs], [9, 2]);
console.log("cached-property");

import { cached, cachedProperties, invalidate } from "@attrs/cached-property";
import { frozen } from "@attrs/kernel";
import { expectTypeOf } from "vitest";

class Square extends frozen(
  { side: Number },
  { plugins: [cachedProperties({ area: (self): number => self.side ** 2 })] },
) {
  @cached get label(): string {
    return `${this.area}`;
  }
  get corners(): number[] {
    return [this.side];
  }
  static {
    cached(this, "corners");
    // @ts-expect-error not a member
    cached(this, "cornres");
  }
  // @ts-expect-error not a getter
  @cached reset(): void {
    invalidate(this, "area");
  }
}
class Padded extends Square {
  @cached override get area(): number {
    return super.area + 1;
  }
}

const square = new Padded({ side: 1 });
expectTypeOf(new Square({ side: 1 }).area).toEqualTypeOf<number>();
expectTypeOf(square.label).toEqualTypeOf<string>();
// @ts-expect-error it is read-only
new Square({ side: 1 }).area = 1;
// @ts-expect-error not a member
invalidate(square, "aera");

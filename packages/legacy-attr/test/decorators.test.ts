import { expect, test } from "vitest";
import { describeFlavours, typeErrors } from "../../../test/support/flavours";

const program = new URL("decorators.program.ts", import.meta.url);

describeFlavours(program);

test.runIf(process.env.ATTRS_PATH === "compiled").each([true, false])(
  "the program type-checks with experimentalDecorators %s",
  (experimentalDecorators) => expect(typeErrors([program], { experimentalDecorators })).toEqual([]),
);

import type { Plugin } from "../pipeline/plugin";
import { assignmentPlugin } from "./assignment";
import { constructorPlugin } from "./constructor";
import { errorPlugin } from "./error";
import { frozenPlugin } from "./frozen";
import { reprPlugin } from "./repr";

/** The plugins that every class starts with. One of your own with the same name replaces any of them. */
export const builtins: readonly Plugin[] = [
  /* @__PURE__ */ constructorPlugin(),
  assignmentPlugin,
  errorPlugin,
  frozenPlugin,
  reprPlugin,
];

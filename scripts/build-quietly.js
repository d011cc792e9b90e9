import { run } from "./run.js";
import { root } from "./workspace.js";

try {
  run(root, "npm", "run", "build");
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

// Applies the pending changesets. Changesets leaves the root package alone, so this gives it the same version.
import { run } from "./run.js";
import { readJson, root } from "./workspace.js";

run(root, "npx", "--no", "changeset", "version");
run(root, "npm", "pkg", "set", `version=${readJson(root, "packages/all/package.json").version}`);
run(root, "npm", "install", "--package-lock-only", "--ignore-scripts", "--offline");

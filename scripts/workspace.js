import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the checkout. */
export const root = fileURLToPath(new URL("..", import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** Every package: its folder's name as `id`, its `folder`, and all that its package.json says. */
export const packages = readdirSync(join(root, "packages")).map((id) => {
  const folder = join(root, "packages", id);
  return { id, folder, ...readJson(folder, "package.json") };
});

import { fileURLToPath } from "node:url";
import { checkPages } from "../docs/check-pages";
import { isRecipe, pages } from "../docs/pages";

checkPages(pages.filter(isRecipe), fileURLToPath(new URL(".", import.meta.url)));

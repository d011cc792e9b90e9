import { asDict, asTuple, exclude, json } from "@attrs/filters";
import { frozen, t } from "@attrs/kernel";
import { same } from "./check.ts";

export const noSecret = exclude("secret");
export class Login extends frozen(
  { roles: t.set(String), secret: String },
  { plugins: [json({ filter: noSecret })] },
) {}

const login = new Login({ roles: new Set(["admin"]), secret: "s" });
export const dict = asDict(login);
export const tuple = asTuple(login);
same([dict, tuple, login], [{ roles: ["admin"], secret: "s" }, [["admin"], "s"], { roles: ["admin"] }]);
console.log("filters");

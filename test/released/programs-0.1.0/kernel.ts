import { define, evolve, field, fields, frozen, override, repr, t } from "@attrs/kernel";
import { same, thrownBy } from "./check.ts";

export class Server extends frozen(
  {
    host: String,
    port: field(Number, { default: 80, converter: Number }),
    tags: t.optional(t.array(String)),
  },
  { name: "Server" },
) {}
export class Secure extends frozen(
  { port: override({ default: 443 }) },
  { name: "Secure", extends: Server },
) {}
export class Counter extends define({ count: field(Number, { validator: (count) => count >= 0 }) }) {}
export class Missing extends frozen({ message: String }, { name: "Missing", extends: Error }) {}

const server = new Secure({ host: "a", tags: ["b"] });
same(repr(evolve(server, { port: "8443" })), 'Secure(host="a", port=8443, tags=["b"])');
same([Object.isFrozen(server), server instanceof Server, fields(Secure).length], [true, true, 3]);
// @ts-expect-error the types refuse it too
same(thrownBy(() => new Server({ hots: "a" })).name, "ArgumentError");

const counter = new Counter({ count: 1 });
same(thrownBy(() => (counter.count = -1)).name, "ValidationError");
same(structuredClone(counter), { count: 1 });

const missing = new Missing({ message: "gone", cause: 1 });
same([missing instanceof Error, String(missing), missing.cause], [true, "Missing: gone", 1]);
console.log("kernel");

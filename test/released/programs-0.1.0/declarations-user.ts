// Compiled against the declaration file of declarations.ts, where no type may have decayed to `any`.
import { evolve, frozen } from "@attrs/kernel";
import * as library from "./declarations.js";

const server = new library.SecureServer({ host: "a", tags: [1], key: "k", port: "8443" });
export const port: number = evolve(server.moved("b"), { by: "me" }).port;
export const summary: string = server.summary();
// @ts-expect-error the key is required
new library.SecureServer({ host: "a", tags: [] });
// @ts-expect-error frozen
server.host = "c";
// @ts-expect-error no such argument
evolve(server, { _by: "me" });

class Proxied extends frozen({ via: library.port }, { extends: library.SecureServer }) {}
export const via: number = new Proxied({ host: "a", tags: [], key: "k", via: "1" }).via;
// @ts-expect-error 3 is no tag
new Proxied({ host: "a", tags: [3], key: "k" });

export const next: number = new (library.anonymous())({ id: 1 }).next();
// @ts-expect-error an id is a number
new (library.anonymous())({ id: "1" });
export const key: string = evolve(new (library.anonymousChild())({ host: "a", tags: [], key: "k" }), {
  key: "j",
}).key;

const Page = library.page(library.Point);
export const x: number | undefined = new Page({ items: [new library.Point(1, 2)], total: 1 }).items[0]?.x;
// @ts-expect-error the items are points
new Page({ items: [1], total: 1 });

const Stamped = library.stamped(library.Tree);
export const stamp: Date = new Stamped({ children: [], stamp: new Date() }).stamp;
// @ts-expect-error a child is a tree
new library.Tree({ children: [1] });

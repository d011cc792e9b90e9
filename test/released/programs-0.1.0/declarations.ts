// A library's exports, with every type left to inference. Its declaration file must be able to name them all.
import {
  createDefine,
  define,
  definePlugin,
  describe,
  evolve,
  field,
  fields,
  fieldsByName,
  frozen,
  makeClass,
  override,
  postInit,
  setters,
  t,
  withContext,
  type Class,
} from "@attrs/kernel";

export const port = field(Number, { default: 80, converter: (value: string | number) => Number(value) });
export const tags = t.array(t.union(String, t.literal(1, 2)));
export const audit = { _by: field(String, { default: "" }), at: t.optional(Date) };
export const secure = override({ default: 443 });
export const doubled = withContext((value: number) => value * 2);
export const checked = setters.pipe(setters.convert, setters.validate);
export const summary = definePlugin<{ summary(): string }>({
  name: "summary",
  emitMethods: (cls) => cls.method("summary", () => cls.label),
});

export class Server extends frozen({ host: String, port, tags, ...audit }, { plugins: [summary] }) {
  [postInit]() {}
  moved(host: string) {
    return evolve(this, { host });
  }
}
export class SecureServer extends frozen({ port: secure, key: String }, { extends: Server }) {}
export class Tree extends define({ children: t.array(t.lazy<Tree>(() => Tree)) }) {}
export class NotFound extends frozen({ path: String }, { extends: Error }) {}
export const Point = makeClass("Point", { x: Number, y: Number }, { positional: ["x", "y"] });

export const house = createDefine({ plugins: [summary] });
export const { frozen: value } = house;
export const serverFields = fieldsByName(Server);
export const treeFields = fields(Tree);
export const description = describe(Server);

export function anonymous() {
  return class extends frozen({ id: Number }, { plugins: [summary] }) {
    next() {
      return this.id + 1;
    }
  };
}
export function anonymousChild() {
  return class extends SecureServer {};
}
export function page<Item extends Class>(item: Item) {
  return class extends frozen({ items: t.array(item), total: Number }) {};
}
export function stamped<Parent extends Class>(Parent: Parent) {
  return define({ stamp: Date }, { extends: Parent });
}
export function rehost<S extends Server>(server: S) {
  return evolve(server, { host: "localhost" });
}

// A method for each argument: `user.withName("Ada")` is `evolve(user, { name: "Ada" })`.
import { definePlugin, evolve, type PluginTypes } from "@attrs/kernel";

export type WithersOf<Args> = {
  [Name in keyof Args & string as `with${Capitalize<Name>}`]: <Self>(this: Self, value: Args[Name]) => Self;
};

export interface Withers extends PluginTypes {
  members: WithersOf<this["args"]>;
}

export const withers = definePlugin<Withers>({
  name: "withers",
  emitMethods(cls) {
    for (const { alias } of cls.fields.filter((field) => field.init)) {
      const name = `with${alias.charAt(0).toUpperCase()}${alias.slice(1)}`;
      cls.method(name, function (this: object, value: unknown) {
        return evolve(this, { [alias]: value });
      });
    }
  },
});

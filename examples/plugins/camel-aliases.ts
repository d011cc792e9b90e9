// Arguments in camel case for fields in snake case: `new Row({ firstName })` sets `first_name`.
import { definePlugin, type AliasOf, type PluginTypes, type WithAlias } from "@attrs/kernel";

export type Camel<Name extends string> = Name extends `${infer Head}_${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail>>}`
  : Name;

export type CamelAliased<Specs> = {
  [Name in keyof Specs]: WithAlias<Specs[Name], Camel<AliasOf<Specs[Name], Name>>>;
};

export interface CamelAliases extends PluginTypes {
  transformed: CamelAliased<this["specs"]>;
}

function camel(name: string): string {
  return name.replace(/_+(.?)/g, (_match, letter: string) => letter.toUpperCase());
}

export const camelAliases = definePlugin<CamelAliases>({
  name: "camelAliases",
  transformFields: (fields) => fields.map((field) => field.evolve({ alias: camel(field.alias) })),
});

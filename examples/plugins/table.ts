// An option of the plugin's own, `metadata: { column }`, with the columns as a static and a typed row.
import { definePlugin, type Field, type Plugin, type PluginTypes } from "@attrs/kernel";

declare module "@attrs/kernel" {
  interface FieldMetadata {
    /** The field's column, where that is not its name. `false`: it has none. */
    readonly column?: string | false;
  }
}

export type ColumnOf<Spec, Name> = Spec extends { metadata: { column: infer Column } }
  ? Extract<Column, string>
  : Name;

export type Row<Specs> = {
  [Name in keyof Specs as ColumnOf<Specs[Name], Name> & string]: Specs[Name] extends { value: infer Value }
    ? Value
    : never;
};

export interface TableStatics<TableName, Specs> {
  readonly table: TableName;
  readonly columns: readonly (keyof Row<Specs>)[];
}

export interface TableMembers<Specs> {
  toRow(): Row<Specs>;
}

export interface Table<TableName> extends PluginTypes {
  name: "table";
  statics: TableStatics<TableName, this["specs"]>;
  members: TableMembers<this["specs"]>;
}

export function table<const TableName extends string>(tableName: TableName): Plugin<Table<TableName>> {
  return definePlugin<Table<TableName>>({
    name: "table",
    emitMethods(cls) {
      const byColumn = new Map<string, Field>();
      for (const field of cls.fields) {
        const { column = field.name } = field.metadata;
        if (column === false) continue;
        if (byColumn.has(column)) cls.fail(`repeats the column "${column}"`, field.name);
        byColumn.set(column, field);
      }
      cls.static("table", tableName);
      cls.static("columns", Object.freeze([...byColumn.keys()]));
      cls.method("toRow", function (this: Record<string, unknown>) {
        return Object.fromEntries([...byColumn].map(([column, field]) => [column, this[field.name]]));
      });
    },
  });
}

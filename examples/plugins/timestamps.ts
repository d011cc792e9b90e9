// Two more fields, `createdAt` and `updatedAt`, unless the class declares them itself.
import { definePlugin, field, type PluginTypes, type WithFields } from "@attrs/kernel";

const stamps = {
  createdAt: field(Date, { factory: () => new Date() }),
  updatedAt: field(Date, { defaultFrom: (self) => new Date(self.createdAt) }),
};

export interface Stamped extends PluginTypes {
  transformed: WithFields<this["specs"], Omit<typeof stamps, keyof this["specs"]>>;
}

export const timestamps = definePlugin<Stamped>({
  name: "timestamps",
  transformFields(fields) {
    const missing = Object.entries(stamps).filter(([name]) => !fields.some((field) => field.name === name));
    return [...fields, ...missing.map(([name, stamp]) => stamp.evolve({ name }))];
  },
});

export * from "@attrs/all";

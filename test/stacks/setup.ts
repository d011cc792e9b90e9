import { configure } from "@attrs/kernel";

// Evaluation stays allowed, since some of the libraries cannot start without it.
configure({ compile: process.env.ATTRS_PATH === "compiled" });

import { converters, field, frozen, HashSet, structure, validators } from "@attrs/all";
import { same } from "./check.ts";

export class Age extends frozen({
  years: field(Number, { converter: converters.toInt, validator: validators.ge(0) }),
}) {}

const [age, twin] = [new Age({ years: "36" }), structure({ years: 36 }, Age)];
same([age.equals(twin), age.hashCode() === twin.hashCode(), new HashSet([age, twin]).size], [true, true, 1]);
console.log("all");

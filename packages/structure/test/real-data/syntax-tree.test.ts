import { structure, unstructure } from "@attrs/structure";
import { describe, expect, it } from "vitest";
import { acornTree, defineSyntaxTree, parseModule } from "../../../../test/models/syntax-tree.js";
import { issues } from "../support";
import { refusers } from "../ajv";

const modern = `
  import a, * as b from "c" with { type: "json" };
  export * as d from "e";
  export default class extends a { static #f = 1n; static { new.target; } get g() { return super.g?.[0]; } }
  export const h = async function* ({ i = /j/u, ...k }, [, l]) { for await (m of n) yield* o\`\${await import("p")}\\u\`; };`;
const trees = [acornTree(), parseModule(modern)];

describe.each(["tagged", "union"])("acorn's syntax trees, as a %s", (form) => {
  const { Node, classes } = defineSyntaxTree(form);
  const options = { forbidExtraKeys: true };

  it("come back the same, and fit their JSON Schema", () => {
    const refusedBy = refusers(Node, options);
    for (const tree of trees) {
      const program = structure(tree, Node, options);
      expect(program.body[0]).toBeInstanceOf(classes[tree.body[0].type]);
      expect(unstructure(program, Node)).toStrictEqual(tree);
      expect(refusedBy(tree)).toEqual([]);
    }
  });

  it("are refused with the path of a damaged node", () => {
    const tree = parseModule("if (a) f(b + c);");
    delete tree.body[0].consequent.expression.arguments[0].right.name;
    expect(issues(tree, Node)).toEqual(["body[0].consequent.expression.arguments[0].right.name is required"]);
  });
});

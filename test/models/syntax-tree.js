// ESTree as acorn writes it, for the tests and the benchmark. It is JavaScript so that plain Node can load it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { makeClass, t } from "@attrs/kernel";
import { parse } from "acorn";

/** The fields of each type of node, apart from `type`, `start` and `end`. */
function fieldsByType(node) {
  const [maybe, list, holed] = [t.nullable(node), t.array(node), t.array(t.nullable(node))];
  const operation = { left: node, operator: String, right: node };
  const unary = { operator: String, prefix: Boolean, argument: node };
  const callable = {
    id: maybe,
    expression: Boolean,
    generator: Boolean,
    async: Boolean,
    params: list,
    body: node,
  };
  const classLike = { id: maybe, superClass: maybe, body: node };
  const member = { static: Boolean, computed: Boolean, key: node };
  return {
    Program: { body: list, sourceType: t.literal("script", "module") },
    Identifier: { name: String },
    PrivateIdentifier: { name: String },
    Literal: {
      value: t.nullable(t.union(String, Number, Boolean)),
      raw: String,
      regex: t.optional(t.object({ pattern: String, flags: String })),
      bigint: t.optional(String),
    },

    ExpressionStatement: { expression: node, directive: t.optional(String) },
    BlockStatement: { body: list },
    EmptyStatement: {},
    DebuggerStatement: {},
    WithStatement: { object: node, body: node },
    ReturnStatement: { argument: maybe },
    LabeledStatement: { body: node, label: node },
    BreakStatement: { label: maybe },
    ContinueStatement: { label: maybe },
    IfStatement: { test: node, consequent: node, alternate: maybe },
    SwitchStatement: { discriminant: node, cases: list },
    SwitchCase: { consequent: list, test: maybe },
    ThrowStatement: { argument: node },
    TryStatement: { block: node, handler: maybe, finalizer: maybe },
    CatchClause: { param: maybe, body: node },
    WhileStatement: { test: node, body: node },
    DoWhileStatement: { body: node, test: node },
    ForStatement: { init: maybe, test: maybe, update: maybe, body: node },
    ForInStatement: { left: node, right: node, body: node },
    ForOfStatement: { await: Boolean, left: node, right: node, body: node },
    FunctionDeclaration: callable,
    VariableDeclaration: {
      declarations: list,
      kind: t.literal("var", "let", "const", "using", "await using"),
    },
    VariableDeclarator: { id: node, init: maybe },

    ThisExpression: {},
    Super: {},
    ArrayExpression: { elements: holed },
    ObjectExpression: { properties: list },
    Property: {
      method: Boolean,
      shorthand: Boolean,
      computed: Boolean,
      key: node,
      value: node,
      kind: t.literal("init", "get", "set"),
    },
    FunctionExpression: callable,
    ArrowFunctionExpression: callable,
    UnaryExpression: unary,
    UpdateExpression: unary,
    BinaryExpression: operation,
    LogicalExpression: operation,
    AssignmentExpression: { operator: String, left: node, right: node },
    MemberExpression: { object: node, property: node, computed: Boolean, optional: Boolean },
    ChainExpression: { expression: node },
    ConditionalExpression: { test: node, consequent: node, alternate: node },
    CallExpression: { callee: node, arguments: list, optional: Boolean },
    NewExpression: { callee: node, arguments: list },
    SequenceExpression: { expressions: list },
    YieldExpression: { delegate: Boolean, argument: maybe },
    AwaitExpression: { argument: node },
    TemplateLiteral: { expressions: list, quasis: list },
    TaggedTemplateExpression: { tag: node, quasi: node },
    TemplateElement: { value: t.object({ raw: String, cooked: t.nullable(String) }), tail: Boolean },
    SpreadElement: { argument: node },
    MetaProperty: { meta: node, property: node },
    ImportExpression: { source: node, options: maybe },

    ObjectPattern: { properties: list },
    ArrayPattern: { elements: holed },
    RestElement: { argument: node },
    AssignmentPattern: { left: node, right: node },

    ClassDeclaration: classLike,
    ClassExpression: classLike,
    ClassBody: { body: list },
    MethodDefinition: { ...member, kind: t.literal("constructor", "method", "get", "set"), value: node },
    PropertyDefinition: { ...member, value: maybe },
    StaticBlock: { body: list },

    ImportDeclaration: { specifiers: list, source: node, attributes: list },
    ImportSpecifier: { imported: node, local: node },
    ImportDefaultSpecifier: { local: node },
    ImportNamespaceSpecifier: { local: node },
    ImportAttribute: { key: node, value: node },
    ExportNamedDeclaration: { declaration: maybe, specifiers: list, source: maybe, attributes: list },
    ExportSpecifier: { local: node, exported: node },
    ExportDefaultDeclaration: { declaration: node },
    ExportAllDeclaration: { exported: maybe, source: node, attributes: list },
  };
}

/**
 * Defines a class for each type of node, and returns them with the union of them all.
 *
 * @param form - `"tagged"`: a `t.tagged` of classes with no tag. `"union"`: a `t.union` of classes with one.
 * @param options - For each class.
 */
export function defineSyntaxTree(form, options = {}) {
  const classes = {};
  for (const [type, fields] of Object.entries(fieldsByType(t.lazy(() => Node)))) {
    const tag = form === "union" ? { type: t.literal(type) } : {};
    classes[type] = makeClass(type, { ...tag, start: t.int, end: t.int, ...fields }, options);
  }
  const Node = form === "union" ? t.union(...Object.values(classes)) : t.tagged("type", classes);
  return { Node, classes };
}

/** A module's tree as JSON data. ESTree allows `null` for the value of a RegExp or bigint literal. */
export function parseModule(source) {
  const tree = parse(source, { ecmaVersion: "latest", sourceType: "module" });
  const toJson = (_, value) => (value instanceof RegExp || typeof value === "bigint" ? null : value);
  return JSON.parse(JSON.stringify(tree, toJson));
}

/** The tree of acorn's own source. */
export function acornTree() {
  const path = createRequire(import.meta.url)
    .resolve("acorn")
    .replace(/\.js$/, ".mjs");
  return parseModule(readFileSync(path, "utf8"));
}

// The Language Server Protocol's unions overlap: one member's keys may all be another's too.
import { field, frozen, t } from "@attrs/kernel";
import { structure, unstructure } from "@attrs/structure";
import { expect, it } from "vitest";
import { issues } from "../support";
import { refusers } from "../ajv";

class Position extends frozen({ line: t.int, character: t.int }) {}
class Range extends frozen({ start: Position, end: Position }) {}
class Location extends frozen({ uri: URL, range: Range }) {}
class LocationLink extends frozen({ targetUri: URL, targetRange: Range, targetSelectionRange: Range }) {}

class TextEdit extends frozen({ range: Range, newText: String }) {}
class AnnotatedTextEdit extends frozen({ annotationId: String }, { extends: TextEdit }) {}
class TextDocumentEdit extends frozen({
  textDocument: t.object({ uri: URL, version: t.nullable(t.int) }),
  edits: t.array(t.firstOf(AnnotatedTextEdit, TextEdit)),
}) {}
class CreateFile extends frozen({ uri: URL }) {}
class DeleteFile extends frozen({ uri: URL }) {}
const DocumentChange = t.firstOf(
  t.tagged("kind", { create: CreateFile, delete: DeleteFile }),
  TextDocumentEdit,
);

// Both have a title and a command, which is text in one and an object in the other.
class Command extends frozen({ title: String, command: String, arguments: t.optional(t.array(t.of())) }) {}
class CodeAction extends frozen({
  title: String,
  command: t.optional(Command),
  edit: t.optional(t.object({ documentChanges: t.array(DocumentChange) })),
}) {}
const CodeActions = t.nullable(t.array(t.firstOf(Command, CodeAction)));

const Definition = t.nullable(t.firstOf(Location, t.array(Location), t.array(LocationLink)));

class MarkupContent extends frozen({ kind: t.literal("plaintext", "markdown"), value: String }) {}
const MarkedString = t.firstOf(String, t.object({ language: String, value: String }));
class Hover extends frozen({
  contents: field(t.firstOf(MarkupContent, MarkedString, t.array(MarkedString))),
}) {}

const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 3 } };
const uri = "file:///src/a.ts";
const command = { title: "Format", command: "format", arguments: [1, { deep: true }] };
const documentChanges = [
  { kind: "create", uri },
  {
    textDocument: { uri, version: null },
    edits: [
      { range, newText: "a" },
      { range, newText: "b", annotationId: "1" },
    ],
  },
  { kind: "delete", uri },
];
const actions = [command, { title: "Bare" }, { title: "Fix", command, edit: { documentChanges } }];

it.each<[string, any, unknown]>([
  ["code actions", CodeActions, actions],
  ["no code actions", CodeActions, null],
  ["one definition", Definition, { uri, range }],
  ["definitions", Definition, [{ uri, range }]],
  ["links", Definition, [{ targetUri: uri, targetRange: range, targetSelectionRange: range }]],
  ["no definitions", Definition, []],
  ["a hover of markup", Hover, { contents: { kind: "markdown", value: "*a*" } }],
  ["a hover of code", Hover, { contents: { language: "ts", value: "a" } }],
  ["a hover of several parts", Hover, { contents: ["a", { language: "ts", value: "a" }] }],
])("brings back %s, which fit their JSON Schema", (_, type, data) => {
  expect(unstructure(structure(data, type), type)).toStrictEqual(data);
  expect(refusers(type)(data)).toEqual([]);
});

it("gives each object the first class that fits", () => {
  const [first, second, third] = structure(actions, CodeActions) as any[];
  const [create, edit, remove] = third.edit.documentChanges;
  expect([first, second, third, create, remove, ...edit.edits].map((each) => each.constructor)).toEqual([
    Command,
    CodeAction,
    CodeAction,
    CreateFile,
    DeleteFile,
    TextEdit,
    AnnotatedTextEdit,
  ]);
});

it("refuses what fits no member", () => {
  expect(issues([{ title: 1 }], CodeActions).join()).toMatch(/^\[0\].*title/);
});

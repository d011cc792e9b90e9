import ts from "typescript";

/** Anything that looks meant as an assertion, so that a slip of the pen cannot switch one off. */
const ASSERTION = /^\/[/*]+\s*(=>|->|→|throws?\b)/i;

/** Every comment that looks like an assertion, with the statement that it directly follows, by position. */
function findAssertions(file: ts.SourceFile): Map<number, { end: number; statement?: ts.Node }> {
  const found = new Map<number, { end: number; statement?: ts.Node }>();
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node)) return;
    const leading = ts.getLeadingCommentRanges(file.text, node.pos) ?? [];
    const trailing = ts.getTrailingCommentRanges(file.text, node.end) ?? [];
    for (const comment of [...leading, ...trailing]) {
      if (!ASSERTION.test(file.text.slice(comment.pos, comment.end))) continue;
      const attached = ts.isStatement(node) && trailing.includes(comment);
      if (!found.get(comment.pos)?.statement) {
        found.set(comment.pos, { end: comment.end, ...(attached && { statement: node }) });
      }
    }
    node.getChildren(file).forEach(visit);
  };
  visit(file);
  return found;
}

/**
 * Turns an example's `// => text` and `// throws Name: message` comments into calls of checks.js.
 * Throws if one is malformed, or follows no statement.
 */
export function instrument(code: string, language = "ts"): string {
  const file = ts.createSourceFile(`example.${language}`, code, ts.ScriptTarget.Latest, true);
  const insertions: [position: number, text: string][] = [];
  const lines: number[] = [];
  for (const [position, { end, statement }] of findAssertions(file)) {
    const comment = code.slice(position, end).trim();
    const line = file.getLineAndCharacterOfPosition(position).line + 1;
    const value = /^\/\/ => (.+)$/.exec(comment)?.[1];
    const error = /^\/\/ throws ([A-Z]\w*(?:: .+)?)$/.exec(comment)?.[1];
    if (value && statement && ts.isExpressionStatement(statement)) {
      insertions.push(
        [statement.getStart(), `$checks.value(${line}, ${JSON.stringify(value)}, (`],
        [statement.expression.end, "))"],
      );
    } else if (error && statement) {
      const check = (thrown: string): string =>
        `$checks.error(${line}, ${JSON.stringify(error)}, ${thrown});`;
      insertions.push(
        [statement.getStart(), "try { "],
        [statement.end, `; ${check("undefined")} } catch ($error) { ${check("$error")} }`],
      );
    } else {
      throw new Error(
        `line ${line}: write "expression; // => text" or "statement; // throws Name: message" (got ${comment})`,
      );
    }
    lines.push(line);
  }
  for (const [position, text] of insertions.sort(([a], [b]) => b - a)) {
    code = code.slice(0, position) + text + code.slice(position);
  }
  return `import * as $checks from "./checks.js"; $checks.expectLines([${lines.join()}]);${code}`;
}

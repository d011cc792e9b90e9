// Without `u`, a pattern sees "😀" as two characters. A "narrow" atom such as `[a-z]` matches neither half,
// and so means the same under `u`. A "wide" one such as `.` matches each half, which shows only where the
// pattern counts or looks around: `\S+@\S+` means the same, and `.{4,}` does not. This file follows a pattern
// from left to right, noting how a match could have come to stand between two halves.

/** A set of the flags below. With none, the match stands between whole characters. */
type Place = number;
/** It has not moved since the search began, and a search begins anywhere. */
const AT_START = 1;
/** A wide loop stopped here, and could as well have taken the second half. */
const AFTER_LOOP = 2;
/** A single wide atom ended here, and under `u` would have taken both halves. */
const AFTER_SINGLE = 4;
/** An assertion was tested here, which under `u` it could not be. */
const ASSERTED = 8;
/** The two readings may disagree. Nothing clears this flag. */
const DIFFERS = 16;

type Step = (place: Place) => Place;

/** A step that leads to `next`, and spoils the pattern if it is taken from one of the places in `from`. */
function step(from: Place, next: Step): Step {
  return (place) => (place & (from | DIFFERS) ? DIFFERS : next(place));
}

const differs: Step = () => DIFFERS;
/** A narrow atom, `^`, `$` or `\b`: none of them matches between two halves. */
const narrow: Step = /* @__PURE__ */ step(AFTER_SINGLE, () => 0);

function wide(quantifier: string): Step {
  if (/^(\*|\{0,\})/.test(quantifier)) return step(ASSERTED, () => AFTER_LOOP);
  const unsafe = AFTER_LOOP | AFTER_SINGLE | ASSERTED;
  if (/^(\+|\{1,\})/.test(quantifier)) return step(unsafe, () => AFTER_LOOP);
  return quantifier ? differs : step(unsafe, () => AFTER_SINGLE);
}

function lookAround(body: Step): Step {
  const isSound = !(body(0) & (DIFFERS | ASSERTED));
  return isSound ? step(AFTER_SINGLE, (place) => place && ASSERTED) : differs;
}

function repeated(body: Step, quantifier: string): Step {
  if (!quantifier) return body;
  return (place) => {
    let reached = body(place);
    if (!quantifier.startsWith("?")) {
      for (let known = -1; known !== reached; reached |= body(reached)) known = reached;
    }
    return /^(\+|\{[1-9])/.test(quantifier) ? reached : reached | place;
  };
}

function isWide(atom: string): boolean {
  return /^(\.|\[|\\[DSW])/.test(atom) && new RegExp(atom).test("\ud83d");
}

function refersBack(atom: string): boolean {
  return /^\\[1-9k]/.test(atom);
}

function atomStep(atom: string, quantifier: string): Step {
  if (/[\ud800-\udfff]/.test(atom)) {
    // A whole character, unless a class or a quantifier would take its halves apart.
    return /^[\u{10000}-\u{10ffff}]$/u.test(atom) && !quantifier ? narrow : differs;
  }
  if (atom === "\\B") return lookAround(narrow);
  if (refersBack(atom)) return repeated(narrow, "*");
  if (!isWide(atom)) return repeated(narrow, quantifier);
  // A range such as `[\0-\uffff]` has the halves and not the whole.
  return new RegExp(atom, "u").test("😀") ? wide(quantifier) : differs;
}

/** Takes tokens up to the end of the group that is open, or of the pattern. */
function parseGroup(tokens: string[], isBackward: boolean): Step {
  const alternatives: Step[][] = [[]];
  const takeQuantifier = (): string => (/^[*+?{]/.test(tokens[0] ?? "") ? tokens.shift()! : "");
  for (let token = tokens.shift(); token && token !== ")"; token = tokens.shift()) {
    const steps = alternatives.at(-1)!;
    if (token === "|") alternatives.push([]);
    else if (/^\(\?<?[=!]/.test(token))
      steps.push(lookAround(parseGroup(tokens, isBackward || token[2] === "<")));
    else if (token[0] === "(") steps.push(repeated(parseGroup(tokens, isBackward), takeQuantifier()));
    else steps.push(isBackward && isWide(token) ? differs : atomStep(token, takeQuantifier()));
  }
  return (place) =>
    alternatives.reduce((all, steps) => all | steps.reduce((reached, next) => next(reached), place), 0);
}

/** Whether a valid pattern surely takes the same text with `u` as without. In doubt, it says no. */
export function readsAlikeByCodePoint(tokens: readonly string[]): boolean {
  // What a wide atom captured may hold half a character.
  if (tokens.some(refersBack) && tokens.some(isWide)) return false;
  return !(parseGroup([...tokens], false)(AT_START) & (DIFFERS | ASSERTED));
}

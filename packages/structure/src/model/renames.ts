/** `userID` is `user_id`, `HTTPServer` is `http_server` and `line2Text` is `line2_text`. */
function snakeCase(name: string): string {
  return name
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, "$1_$2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1_$2")
    .toLowerCase();
}

/** Respells a name's words, with whatever `join` puts before each word but the first. */
function rejoin(name: string, join: (initial: string) => string): string {
  return snakeCase(name).replace(/(?<=[^\s_-])[\s_-]+([^\s_-])/gu, (_, initial: string) => join(initial));
}

const upper = (text: string): string => text.toUpperCase();

/** The values of `rename` that are names. */
export const RENAMES = {
  snake_case: snakeCase,
  camelCase: (name: string): string => rejoin(name, upper),
  PascalCase: (name: string): string => rejoin(name, upper).replace(/\p{L}/u, upper),
  "kebab-case": (name: string): string => rejoin(name, (initial) => `-${initial}`),
  SCREAMING_SNAKE_CASE: (name: string): string => upper(rejoin(name, (initial) => `_${initial}`)),
};

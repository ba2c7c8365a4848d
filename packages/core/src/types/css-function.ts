// Checks CSS that a developer wrote. Values from links and other text sources get the stricter checks of their type.

const MAX_LENGTH = 10_000;
/** A comment, or an escaped character in a name such as `--spacing-1\.5`. */
const COMMENT_OR_ESCAPE = /\/\*.*?\*\/|\\[./]/gs;
/** Anything that could continue past the end of the value, or load a resource. */
const UNSAFE = /["'\\{}[\]!]|\/\*|(url|src|image|image-set|expression)\(/;
/** The functions that can produce a value of any type, including custom functions such as `--tint()`. */
const SUBSTITUTION = /^(var|env|attr|if|--[\w-]+)$/;

/** Returns lower-case CSS without comments or escapes, in which each run of whitespace is one space. */
export const simplifyCss = (css: string): string =>
  css
    .toLowerCase()
    .replace(COMMENT_OR_ESCAPE, (match) => (match[0] === '/' ? ' ' : '_'))
    .replace(/\s+/g, ' ')
    .trim();

/** Whether CSS is a single call of a function in `names`, or of one such as `var()`. The arguments are checked only for safety. */
export function isCssFunction(css: string, names: RegExp): boolean {
  // `</style>` ends a style element even inside a comment.
  if (css.length > MAX_LENGTH || css.includes('</')) return false;
  const code = simplifyCss(css);
  const [, name = '', args = ''] = /^([\w-]+)\((.*)\)$/.exec(code) ?? [];
  // Only `if()` separates its arguments with `;`.
  if (UNSAFE.test(code) || (args.includes(';') && !/\bif\(/.test(code))) return false;
  let depth = 0;
  for (const character of args) {
    if (character === '(') depth++;
    else if (character === ')' && --depth < 0) return false;
  }
  return depth === 0 && (names.test(name) || SUBSTITUTION.test(name));
}

/** Joins the lines of a prop's CSS, because a link's value cannot contain line breaks or tabs. */
export const toSingleLine = (css: string): string => css.replace(/\s+/g, (space) => (/[^ ]/.test(space) ? ' ' : space));

// Finds the names that a misspelt key may have been meant as.
import { normalize } from '../spelling.js';

/** Whether at most `edits` insertions, deletions, replacements or swaps of adjacent letters turn `a` into `b`. */
function isNear(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restIsNear = (skipA: number, skipB: number) => isNear(a.slice(at + skipA), b.slice(at + skipB), edits - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return restIsNear(1, 1) || restIsNear(1, 0) || restIsNear(0, 1) || (isSwap && restIsNear(2, 2));
}

/**
 * Short keys can differ by a letter without being typos (`id` and `ids`, `ref` and `href`), so they get fewer edits.
 */
function getMaxEdits(typed: string, name: string): number {
  if (name.length < 4 || (typed.length < 4 && typed[0] !== name[0])) return 0;
  return name.length < 10 ? 1 : 2;
}

const collapseDoubles = (text: string): string => text.replace(/(\p{L})\1+/gu, '$1');
const sortLetters = (text: string): string => [...collapseDoubles(text)].sort().join('');
const removeVowels = (text: string): string => collapseDoubles(text).replace(/[aeiou]/g, '');

/**
 * Two arbitrary edits often give another word, but these common misspellings rarely do: the wrong letters doubled or
 * swapped (`tittel`) or, in a longer word, the wrong vowels (`seperater`).
 */
function isCommonMisspelling(typed: string, name: string): boolean {
  if (name.length < 5 || typed[0] !== name[0] || !isNear(typed, name, 2)) return false;
  return sortLetters(typed) === sortLetters(name) || (name.length >= 7 && removeVowels(typed) === removeVowels(name));
}

/**
 * The numbers and the words of up to three letters, which often tell instances apart: `row-2`, `chartB`, `sales-uk`.
 */
function getLabels(scope: string): string {
  const words = scope.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/\p{L}+|\d+/gu) ?? [];
  const labels = words.filter((word) => word.length <= 3 || /\d/.test(word));
  return labels.join().toLowerCase();
}

/** Whether a typed scope looks like a typo for `scope`, rather than the scope of another instance. */
export function isMisspeltScope(typed: string, scope: string): boolean {
  const [a, b] = [normalize(typed), normalize(scope)];
  if (a === b || b.length < 4) return false;
  if (!(isNear(a, b, 1) || isCommonMisspelling(a, b)) || getLabels(typed) !== getLabels(scope)) return false;
  if (a.length !== b.length || sortLetters(a) === sortLetters(b)) return true;
  // Replacing a letter of a short word, or at either end of a word, usually gives another word: `card` and `cart`.
  return b.length > 4 && a[0] === b[0] && a.at(-1) === b.at(-1);
}

/** A key or path that a typed key might be meant as. */
export interface Name {
  /** Normalized, and without dots. */
  namespace: string;
  /** The normalized text after the namespace. */
  rest: string;
}

export function toName(name: string, namespace = ''): Name {
  const hasNamespace = namespace !== '' && name.startsWith(`${namespace}.`);
  return hasNamespace
    ? { namespace: normalize(namespace).replaceAll('.', ''), rest: normalize(name.slice(namespace.length + 1)) }
    : { namespace: '', rest: normalize(name) };
}

/**
 * Removes a namespace, typed with or without its dots. A similar namespace does not match: it is another component's.
 */
function stripNamespace(normalized: string, namespace: string): string | undefined {
  let at = 0;
  for (const letter of namespace) {
    if (!normalized.startsWith(letter, at)) return undefined;
    at += letter.length;
    if (normalized[at] === '.') at++;
  }
  return normalized.slice(at);
}

/** Returns the names that are the fewest edits away from a typed key, and that number of edits. */
export function findNearest<N extends Name>(typed: string, names: readonly N[]): { near: N[]; edits: number } {
  const normalized = normalize(typed);
  for (const edits of [0, 1, 2]) {
    const near = names.filter(({ namespace, rest }) => {
      const typedRest = stripNamespace(normalized, namespace);
      if (typedRest === undefined) return false;
      if (edits <= getMaxEdits(typedRest, rest)) return isNear(typedRest, rest, edits);
      return edits === 2 && isCommonMisspelling(typedRest, rest);
    });
    if (near.length > 0) return { near, edits };
  }
  return { near: [], edits: Infinity };
}

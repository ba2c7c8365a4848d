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
      return typedRest !== undefined && edits <= getMaxEdits(typedRest, rest) && isNear(typedRest, rest, edits);
    });
    if (near.length > 0) return { near, edits };
  }
  return { near: [], edits: Infinity };
}

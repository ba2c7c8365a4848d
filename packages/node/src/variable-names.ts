import { keyOf, type LeafInfo } from '@unmarshal/core/internal';
import { namesReader, spellIndexed } from './spelling.js';
import { joinWords } from './words.js';

/** How variables with one prefix are named. */
export interface VariableNames {
  /** The variables that may hold a setting, in the order they are tried. */
  all(key: string, leaf: LeafInfo): string[];
  /** The one to recommend. */
  usual(key: string, leaf: LeafInfo): string;
}

const upperSnake = (key: string): string => joinWords(key, '_').toUpperCase();

export function variableNames(prefix: string): VariableNames {
  const upper = prefix.toUpperCase();
  const prefixed = (names: string[]) => names.flatMap((name) => [prefix + name, upper + name]);
  // `keys.env` names a variable in full, such as one that a host sets.
  const isAlias = (key: string, { field }: LeafInfo) => key === field.keys?.env;

  function ofKey(key: string, leaf: LeafInfo): string[] {
    if (isAlias(key, leaf)) return [key, prefix + key];
    // Nobody declared a path as a key, so `java.home` must not read the system's `JAVA_HOME`.
    return !prefix && leaf.isPathKey ? [] : prefixed([key, upperSnake(key)]);
  }

  function ofPath(segments: readonly string[]): string[] {
    // With neither prefix nor holder, the properties `path` and `user` would read the system's own variables.
    if (!prefix && segments.length === 1) return [];
    return prefixed([segments.join('__'), segments.map(upperSnake).join('__')]);
  }

  const namesOf = namesReader({ ofKey, ofPath });
  return {
    all: (key, leaf) => (isAlias(key, leaf) ? ofKey(key, leaf) : namesOf(key, leaf)),
    usual(key, leaf) {
      if (isAlias(key, leaf)) return key;
      if (leaf.isIndexed) return upper + spellIndexed(key, upperSnake, '__');
      if (!leaf.isPathKey) return upper + upperSnake(key);
      return ofPath(leaf.segments).at(-1) ?? upper + upperSnake(keyOf(leaf.field));
    },
  };
}

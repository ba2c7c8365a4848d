import type { Leaf, LookupObject } from '@unmarshal/core';
import { asStray, joinWords } from './words.js';

/** One variable. An `Error` stands for a value that could not be read. */
export interface Variable {
  value: string | Error;
  location?: string;
}

const upperSnake = (key: string): string => joinWords(key, '_').toUpperCase();

/** The variables that may hold a setting, in the order they are tried, and the one to recommend. */
function namesOf(key: string, { field, segments }: Leaf, prefix: string): [names: string[], usual: string] {
  // `keys.env` names a variable in full, such as one that a host sets.
  if (key === field.keys?.env) return [[key, prefix + key], key];
  const names = [key, upperSnake(key)];
  // With neither prefix nor holder, the properties `path` and `user` would read the system's own variables.
  if (prefix || segments.length > 1) names.push(segments.join('__'), segments.map(upperSnake).join('__'));
  const upper = prefix.toUpperCase();
  return [names.flatMap((name) => [prefix + name, upper + name]), upper + upperSnake(key)];
}

/**
 * A lookup over named variables, for the environment and .env files alike. `isOurs` says which of those that no field
 * reads deserve a warning if they nearly match one.
 */
export function variablesLookup(
  variables: () => ReadonlyMap<string, Variable>,
  given = '',
  isOurs: (name: string, prefix: string) => boolean = () => true,
): LookupObject {
  const prefix = /[a-z\d]$/i.test(given) ? `${given}_` : given;
  const strayKey = (name: string) =>
    asStray((name.startsWith(prefix) ? name.slice(prefix.length) : name).replaceAll('__', '.'));

  function find(key: string, leaf: Leaf, all = variables()): string | undefined {
    return namesOf(key, leaf, prefix)[0].find((name) => String(all.get(name)?.value ?? '').trim() !== '');
  }

  return {
    source: 'env',
    read(key, leaf) {
      const all = variables();
      return all.get(find(key, leaf, all) ?? '')?.value;
    },
    keys(leaves) {
      const all = variables();
      const known = new Set(leaves.flatMap((leaf) => namesOf(leaf.key, leaf, prefix)[0]));
      const strays = [...all.keys()].filter((name) => !known.has(name) && isOurs(name, prefix));
      return [...leaves.filter((leaf) => find(leaf.key, leaf, all)).map(({ key }) => key), ...strays.map(strayKey)];
    },
    locate(key, leaf) {
      const all = variables();
      const name = leaf
        ? (find(key, leaf, all) ?? namesOf(key, leaf, prefix)[1])
        : ([...all.keys()].find((one) => strayKey(one) === key) ?? key);
      const location = all.get(name)?.location;
      return { key: name, ...(location && { location }) };
    },
  };
}

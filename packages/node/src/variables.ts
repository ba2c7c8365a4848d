import type { Field } from '@unmarshal/core';
import {
  addTo,
  getReadableLeaves,
  type LeafInfo,
  type OpenLookup,
  REMARKS,
  type SchemaView,
} from '@unmarshal/core/internal';
import { indexedReader, strayKeyOf } from './indexed.js';
import { variableNames } from './variable-names.js';

/** The environment, or a .env file. */
export interface Variables {
  names(): Iterable<string>;
  /** What a field reads from a variable. An `Error` stands for a value that could not be read. */
  value(name: string, field: Field | undefined): string | Error | undefined;
  location?(name: string): string | undefined;
}

interface Options {
  prefix?: string | undefined;
  /** The variables are those of a .env file, whose source need not be `env`. */
  isFile?: boolean;
  /** Whether a variable that no field reads deserves a warning if it nearly matches one. */
  isOurs?(name: string, prefix: string): boolean;
  /** Called with each variable that a field may be read from. */
  onClaim?(name: string, leaf: LeafInfo): void;
}

/** Reads named variables, from the environment and from .env files alike. */
export function openVariables(
  variables: Variables,
  view: SchemaView,
  { prefix: given = '', isFile, isOurs = () => true, onClaim }: Options,
): OpenLookup {
  const prefix = /[a-z\d]$/i.test(given) ? `${given}_` : given;
  const names = variableNames(prefix);
  const asKey = (name: string) => (name.startsWith(prefix) ? name.slice(prefix.length) : name).replaceAll('__', '.');
  /** The variables behind the indexed and unknown keys. Of two spellings, the last is listed first and used. */
  const others = new Map<string, string[]>();

  function namesOf(key: string, leaf: LeafInfo): string[] {
    if (leaf.isIndexed) return others.get(key) ?? [];
    // Core offers `keys.env` to the source `env` alone, but it names the variable in a .env file of any source.
    const alias = isFile && leaf.field.keys?.env;
    return [...(alias ? names.all(alias, leaf) : []), ...names.all(key, leaf)];
  }

  const isSet = (name: string, field?: Field) => String(variables.value(name, field) ?? '').trim() !== '';
  const find = (key: string, leaf: LeafInfo) => namesOf(key, leaf).find((name) => isSet(name, leaf.field));

  const claimed = new Set<string>();
  for (const leaf of view.leaves) {
    for (const name of namesOf(leaf.key, leaf)) {
      claimed.add(name);
      onClaim?.(name, leaf);
    }
  }
  const matchIndexed = indexedReader(getReadableLeaves(view), (list) => namesOf(list.key, list));
  for (const name of [...variables.names()].filter((one) => !claimed.has(one))) {
    const indexed = matchIndexed(name);
    if (indexed) {
      if (indexed.leaf) onClaim?.(name, indexed.leaf);
      if (isSet(name, indexed.leaf?.field)) for (const key of indexed.keys) addTo(others, key, name);
    } else if (isOurs(name, prefix)) {
      const key = strayKeyOf(asKey(name), view.leaves);
      if (!others.has(key)) others.set(key, [name]);
    }
  }
  for (const spellings of others.values()) spellings.reverse();

  return {
    keys: () => [...view.leaves.filter((leaf) => find(leaf.key, leaf)).map(({ key }) => key), ...others.keys()],
    read(key, leaf, warn) {
      const found = find(key, leaf);
      const value = found === undefined ? undefined : variables.value(found, leaf.field);
      const differs = (name: string) => variables.value(name, leaf.field) !== value;
      if (leaf.isIndexed && namesOf(key, leaf).some(differs)) warn(REMARKS.repeated, { kind: 'repeated' });
      return value;
    },
    locate(key, leaf) {
      const name = leaf ? (find(key, leaf) ?? names.usual(key, leaf)) : (others.get(key)?.[0] ?? key);
      const location = variables.location?.(name);
      return { key: name, ...(location && { location }) };
    },
  };
}

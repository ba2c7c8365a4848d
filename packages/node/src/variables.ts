import type { Field, Leaf, LookupObject } from '@unmarshal/core';
import { addTo, REMARKS } from '@unmarshal/core/internal';
import { indexedReader, strayKeyOf } from './indexed.js';
import { isIndexed, learnRoles } from './leaves.js';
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
  /** Given for a .env file, whose source need not be `env`. */
  fileSource?: string;
  /** Which of the variables that no field reads deserve a warning if they nearly match one. */
  isOurs?(name: string, prefix: string): boolean;
  /** Hears, as a resolution starts, of each name that a field may be read from. */
  onClaim?(name: string, field: Field): void;
}

/** A lookup over named variables, for the environment and .env files alike. */
export function variablesLookup(
  variables: Variables,
  { prefix: given = '', fileSource, isOurs = () => true, onClaim }: Options,
): LookupObject {
  const source = fileSource ?? 'env';
  const prefix = /[a-z\d]$/i.test(given) ? `${given}_` : given;
  const names = variableNames(prefix);
  const asKey = (name: string) => (name.startsWith(prefix) ? name.slice(prefix.length) : name).replaceAll('__', '.');
  /** The variables behind the indexed and stray keys that were listed. */
  const listed = new Map<string, string[]>();
  const understood = new Set<string>();

  function namesOf(key: string, leaf: Leaf): string[] {
    if (isIndexed(leaf)) return listed.get(key) ?? [];
    // Core offers `keys.env` to the source `env` alone, but it names the variable in a .env file of any source.
    const alias = fileSource && leaf.field.keys?.env;
    return [...(alias ? names.all(alias, leaf) : []), ...names.all(key, leaf)];
  }

  const isSet = (name: string, field?: Field) => String(variables.value(name, field) ?? '').trim() !== '';
  const find = (key: string, leaf: Leaf) => namesOf(key, leaf).find((name) => isSet(name, leaf.field));

  return {
    source,
    read(key, leaf, warn) {
      const found = find(key, leaf);
      const value = found === undefined ? undefined : variables.value(found, leaf.field);
      const differs = (name: string) => variables.value(name, leaf.field) !== value;
      if (isIndexed(leaf) && namesOf(key, leaf).some(differs)) warn(REMARKS.repeated, { kind: 'repeated' });
      return value;
    },
    keys(leaves) {
      learnRoles(leaves);
      const known = new Set<string>();
      for (const leaf of leaves) {
        for (const name of namesOf(leaf.key, leaf)) {
          known.add(name);
          onClaim?.(name, leaf.field);
        }
      }
      const indexedAs = indexedReader(leaves, source, (list) => namesOf(list.key, list), understood);
      const byKey = new Map<string, string[]>();
      for (const name of [...variables.names()].filter((one) => !known.has(one))) {
        const indexed = indexedAs(name);
        if (indexed) {
          if (indexed.field) onClaim?.(name, indexed.field);
          if (!isSet(name, indexed.field)) continue;
          for (const key of indexed.keys) addTo(byKey, key, name);
        } else if (isOurs(name, prefix) && !understood.has(name)) {
          const key = strayKeyOf(asKey(name), leaves);
          if (!byKey.has(key)) byKey.set(key, [name]);
        }
      }
      // Of two spellings, the last is used.
      for (const [key, held] of byKey) listed.set(key, held.reverse());
      return [...leaves.filter((leaf) => find(leaf.key, leaf)).map(({ key }) => key), ...byKey.keys()];
    },
    locate(key, leaf) {
      const name = leaf ? (find(key, leaf) ?? names.usual(key, leaf)) : (listed.get(key)?.[0] ?? key);
      const location = variables.location?.(name);
      return { key: name, ...(location && { location }) };
    },
  };
}

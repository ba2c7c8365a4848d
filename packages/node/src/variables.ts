import type { Leaf, LookupObject } from '@unmarshal/core';
import { REMARKS } from '@unmarshal/core/bindings';
import { indexedReader, strayKeyOf } from './indexed.js';
import { isIndexed, learnRoles } from './leaves.js';
import { variableNames } from './variable-names.js';

/** One variable. An `Error` stands for a value that could not be read. */
export interface Variable {
  value: string | Error;
  location?: string;
}

type Variables = ReadonlyMap<string, Variable>;

interface Options {
  prefix?: string | undefined;
  /** Given for a .env file, whose source need not be `env`. */
  fileSource?: string;
  /** Which of the variables that no field reads deserve a warning if they nearly match one. */
  isOurs?(name: string, prefix: string): boolean;
}

const isSet = (name: string, all: Variables): boolean => String(all.get(name)?.value ?? '').trim() !== '';

/** A lookup over named variables, for the environment and .env files alike. */
export function variablesLookup(
  variables: () => Variables,
  { prefix: given = '', fileSource, isOurs = () => true }: Options,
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

  const find = (key: string, leaf: Leaf, all: Variables) => namesOf(key, leaf).find((name) => isSet(name, all));

  return {
    source,
    read(key, leaf, warn) {
      const all = variables();
      const value = all.get(find(key, leaf, all) ?? '')?.value;
      const differs = (name: string) => all.get(name)?.value !== value;
      if (isIndexed(leaf) && namesOf(key, leaf).some(differs)) warn(REMARKS.repeated, { kind: 'repeated' });
      return value;
    },
    keys(leaves) {
      learnRoles(leaves);
      const all = variables();
      const known = new Set(leaves.flatMap((leaf) => namesOf(leaf.key, leaf)));
      const indexedAs = indexedReader(leaves, source, (list) => namesOf(list.key, list), understood);
      const byKey = new Map<string, string[]>();
      for (const name of [...all.keys()].filter((one) => !known.has(one))) {
        const indexed = indexedAs(name);
        if (indexed) {
          // Of two spellings, the last is used.
          for (const key of isSet(name, all) ? indexed.keys : []) byKey.set(key, [name, ...(byKey.get(key) ?? [])]);
        } else if (isOurs(name, prefix) && !understood.has(name)) {
          const key = strayKeyOf(asKey(name), leaves);
          if (!byKey.has(key)) byKey.set(key, [name]);
        }
      }
      for (const [key, held] of byKey) listed.set(key, held);
      return [...leaves.filter((leaf) => find(leaf.key, leaf, all)).map(({ key }) => key), ...byKey.keys()];
    },
    locate(key, leaf) {
      const all = variables();
      const name = leaf ? (find(key, leaf, all) ?? names.usual(key, leaf)) : (listed.get(key)?.[0] ?? key);
      const location = all.get(name)?.location;
      return { key: name, ...(location && { location }) };
    },
  };
}

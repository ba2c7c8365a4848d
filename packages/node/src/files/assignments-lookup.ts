import type { Leaf, LookupObject } from '@unmarshal/core';
import { type Variable, variablesLookup } from '../variables.js';
import type { Assignments } from './dotenv.js';
import { locationOf } from './problem.js';

/** A lookup over .env files, given highest first. Each is asked in turn, as two may spell one field differently. */
export function assignmentsLookup(files: readonly [label: string, Assignments][], prefix?: string): LookupObject {
  const layers = files.map(([label, assignments]) => {
    const variables = new Map<string, Variable>();
    for (const [name, { value, line }] of assignments)
      variables.set(name, { value, location: locationOf(label, line) });
    return { assignments, lookup: variablesLookup(() => variables, prefix) };
  });

  function find(key: string, leaf: Leaf) {
    // Core offers `keys.env` to the source `env` alone, but it names the variable in a .env file of any source.
    const names = [leaf.field.keys?.env ?? key, key];
    for (const { assignments, lookup } of layers) {
      const name = names.find((one) => lookup.read(one, leaf, () => {}) !== undefined);
      const where = name === undefined ? undefined : lookup.locate?.(name, leaf);
      if (where) return { where, ...assignments.get(where.key ?? '') };
    }
    return undefined;
  }

  return {
    source: 'env',
    read(key, leaf, warn) {
      const found = find(key, leaf);
      if (found?.warning) warn(found.warning);
      return found?.value;
    },
    keys(leaves) {
      const aliases = leaves.map((leaf) => ({ ...leaf, key: leaf.field.keys?.env ?? leaf.key }));
      const known = [...leaves, ...aliases];
      const declared = new Set(known.map(({ key }) => key));
      const listed = layers.flatMap(({ lookup }) => [...(lookup.keys?.(known) ?? [])]);
      const held = leaves.filter((leaf) => find(leaf.key, leaf)).map(({ key }) => key);
      return new Set([...held, ...listed.filter((key) => !declared.has(key))]);
    },
    locate(key, leaf) {
      // For a field that is not set, this names the variable to suggest.
      if (leaf) return find(key, leaf)?.where ?? layers[0]?.lookup.locate?.(key, leaf);
      return layers.map(({ lookup }) => lookup.locate?.(key)).find((where) => where?.location);
    },
  };
}

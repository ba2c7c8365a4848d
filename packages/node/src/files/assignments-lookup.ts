import type { Leaf, LookupObject } from '@unmarshal/core';
import { type Variable, variablesLookup } from '../variables.js';
import type { Assignments } from './dotenv.js';
import { locationOf } from './problem.js';

/** A lookup over .env files, given highest first. Each is asked in turn, as two may spell one field differently. */
export function assignmentsLookup(
  files: readonly [label: string, Assignments][],
  source: string,
  prefix?: string,
): LookupObject {
  const layers = files.map(([label, assignments]) => {
    const variables = new Map<string, Variable>();
    for (const [name, { value, line }] of assignments)
      variables.set(name, { value, location: locationOf(label, line) });
    return { assignments, lookup: variablesLookup(() => variables, { prefix, fileSource: source }) };
  });

  const layerWith = (key: string, leaf: Leaf) =>
    layers.find(({ lookup }) => lookup.read(key, leaf, () => {}) !== undefined);

  return {
    source,
    read(key, leaf, warn) {
      const layer = layerWith(key, leaf);
      const warning = layer?.assignments.get(layer.lookup.locate?.(key, leaf)?.key ?? '')?.warning;
      if (warning) warn(warning);
      return layer?.lookup.read(key, leaf, warn);
    },
    keys: (leaves) => new Set(layers.flatMap(({ lookup }) => [...(lookup.keys?.(leaves) ?? [])])),
    locate(key, leaf) {
      // For a field that is not set, this names the variable to suggest.
      if (leaf) return (layerWith(key, leaf) ?? layers[0])?.lookup.locate?.(key, leaf);
      return layers.map(({ lookup }) => lookup.locate?.(key)).find((where) => where?.location);
    },
  };
}

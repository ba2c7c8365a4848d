import type { Field, Leaf, LookupObject } from '@unmarshal/core';
import { type Variables, variablesLookup } from '../variables.js';
import { isColor } from './color-field.js';
import { type Assignments, writtenFor } from './dotenv.js';
import { createExpander, type Expander, type Surroundings } from './expander.js';
import { locationOf } from './problem.js';
import { hidesSecret } from './secrets.js';

interface Options {
  prefix?: string | undefined;
  /** Given with `expand`. */
  surroundings?: Surroundings | undefined;
}

function variablesOf(label: string, assignments: Assignments, expander: Expander | undefined): Variables {
  return {
    names: () => assignments.keys(),
    value(name, field) {
      const assignment = assignments.get(name);
      if (!assignment) return undefined;
      return expander?.expand(assignment, field) ?? writtenFor(assignment, !!field && isColor(field)).value;
    },
    location(name) {
      const line = assignments.get(name)?.line;
      return line === undefined ? undefined : locationOf(label, line);
    },
  };
}

/** A lookup over .env files, given highest first. Each is asked in turn, as two may spell one field differently. */
export function assignmentsLookup(
  files: readonly [label: string, Assignments][],
  source: string,
  { prefix, surroundings }: Options,
): LookupObject {
  const expander =
    surroundings &&
    createExpander(
      surroundings,
      files.map(([, assignments]) => assignments),
    );
  const layers = files.map(([label, assignments]) => {
    function onClaim(name: string, field: Field): void {
      const assignment = assignments.get(name);
      if (assignment && hidesSecret(field)) expander?.conceal(assignment);
    }
    const variables = variablesOf(label, assignments, expander);
    return { assignments, lookup: variablesLookup(variables, { prefix, fileSource: source, onClaim }) };
  });

  /** The file that has a field's value, with the place and the line in it. */
  function find(key: string, leaf: Leaf) {
    const layer = layers.find(({ lookup }) => lookup.read(key, leaf, () => {}) !== undefined);
    // For a field that is not set, this names the variable to suggest.
    const where = (layer ?? layers[0])?.lookup.locate?.(key, leaf);
    return { layer, where, assignment: layer?.assignments.get(where?.key ?? '') };
  }

  function findListed(key: string) {
    const layer = layers.find(({ lookup }) => lookup.locate?.(key)?.location);
    const where = layer?.lookup.locate?.(key);
    return { where, assignment: layer?.assignments.get(where?.key ?? '') };
  }

  return {
    source,
    read(key, leaf, warn) {
      const { layer, assignment } = find(key, leaf);
      const warning = assignment && writtenFor(assignment, isColor(leaf.field)).warning;
      if (warning) warn(warning);
      return layer?.lookup.read(key, leaf, warn);
    },
    keys(leaves) {
      expander?.start(leaves);
      return new Set(layers.flatMap(({ lookup }) => [...(lookup.keys?.(leaves) ?? [])]));
    },
    locate(key, leaf) {
      const { where, assignment } = leaf ? find(key, leaf) : findListed(key);
      return assignment && !leaf?.field.secret && expander?.isSecret(assignment) ? { ...where, secret: true } : where;
    },
  };
}

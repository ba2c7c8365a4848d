import type { LeafInfo, Open } from '@unmarshal/core/internal';
import { openVariables, type Variables } from '../variables.js';
import { isColor } from './color-field.js';
import { type Assignments, writtenFor } from './dotenv.js';
import { createExpander, type Expander, type Surroundings } from './expander.js';
import type { Limits } from './limits.js';
import { locationOf } from './problem.js';

interface Options {
  prefix?: string | undefined;
  /** Given with `expand`. */
  surroundings?: Surroundings | undefined;
  limits: Limits;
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

/** Reads .env files, given highest first. Each is asked in turn, since two may spell one field differently. */
export function assignmentsOpener(files: readonly [label: string, Assignments][], options: Options): Open {
  const { prefix, surroundings, limits } = options;
  const own = files.map(([, assignments]) => assignments);
  const expander = surroundings && createExpander(surroundings, limits, own);

  return (view) => {
    expander?.start(view);
    const layers = files.map(([label, assignments]) => {
      function onClaim(name: string, { containsSecret }: LeafInfo): void {
        const assignment = assignments.get(name);
        if (assignment && containsSecret) expander?.conceal(assignment);
      }
      const variables = variablesOf(label, assignments, expander);
      return { assignments, lookup: openVariables(variables, view, { prefix, isFile: true, onClaim }) };
    });

    /** Finds the file that has a key's value, and the place and the line in that file. */
    function find(key: string, leaf: LeafInfo | undefined) {
      const layer = layers.find(({ lookup }) =>
        leaf ? lookup.read(key, leaf, () => {}) !== undefined : lookup.locate?.(key)?.location,
      );
      // For a field that is not set, this names the variable to suggest.
      const where = (layer ?? (leaf && layers[0]))?.lookup.locate?.(key, leaf);
      return { layer, where, assignment: layer?.assignments.get(where?.key ?? '') };
    }

    return {
      keys: () => new Set(layers.flatMap(({ lookup }) => [...(lookup.keys?.() ?? [])])),
      read(key, leaf, warn) {
        const { layer, assignment } = find(key, leaf);
        const warning = assignment && writtenFor(assignment, isColor(leaf.field)).warning;
        if (warning) warn(warning);
        return layer?.lookup.read(key, leaf, warn);
      },
      locate(key, leaf) {
        const { where, assignment } = find(key, leaf);
        return assignment && !leaf?.field.secret && expander?.isSecret(assignment) ? { ...where, secret: true } : where;
      },
    };
  };
}

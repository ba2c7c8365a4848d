import { splitUrl } from '../lookups/split-url.js';
import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { stripScope } from '../spelling.js';
import { repair } from './repair.js';
import { findTargets } from './targets.js';

export interface LinkParam {
  key: string;
  text: string;
  /** The settings that the key sets. A record has the name that the link gives it, as in `plans.pro.price`. */
  paths: string[];
}

/**
 * Returns the decoded parameters of a URL that belong to a schema, without the keys that are closed to links. `prefix` is
 * a scope with its dot.
 */
export function readParams(url: string, schema: Schema, prefix: string = ''): LinkParam[] {
  const plan = getPlan(schema);
  return repair(splitUrl(url)[1], plan).pairs.flatMap(({ key, text }) => {
    const paths = findTargets(stripScope(key, prefix), plan).flatMap(({ path, isClosed }) => (isClosed ? [] : path));
    return paths.length > 0 ? { key, text, paths } : [];
  });
}

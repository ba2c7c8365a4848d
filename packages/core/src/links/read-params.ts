import { splitUrl } from '../lookups/split-url.js';
import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { repair } from './repair.js';
import { findTargets } from './targets.js';

export interface LinkParam {
  key: string;
  text: string;
  /** The settings that the key sets. A record has the name that the link gives it, as in `plans.pro.price`. */
  paths: string[];
}

/** Returns the decoded parameters of a URL that belong to a schema, without the keys that are closed to links. */
export function readParams(url: string, schema: Schema): LinkParam[] {
  const plan = getPlan(schema);
  return repair(splitUrl(url)[1], plan).pairs.flatMap(({ key, text }) => {
    const paths = findTargets(key, plan).flatMap(({ path, isClosed }) => (isClosed ? [] : path));
    return paths.length > 0 ? { key, text, paths } : [];
  });
}

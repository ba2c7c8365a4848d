import { eachPair } from '../lookups/query.js';
import { splitUrl } from '../lookups/split-url.js';
import { fold, withinScope } from '../plain-data.js';
import { indexOf } from '../resolver/key-index.js';
import type { Schema } from '../schema/field.js';
import { type Plan, planOf, type Slot } from '../schema/plan.js';
import { paramsOf, URL_SOURCE } from './params.js';

export interface UrlEdit {
  /** The values to write, nested like props. */
  values?: object;
  /** Writes a value even when it equals the default. */
  withDefaults?: boolean;
  /** Which other settings to take out. */
  remove?(setting: { path: string; secret: boolean }): boolean;
  /** The scope, with its dot. Keys outside it are left alone. */
  prefix?: string;
}

/** The settings that a parameter sets, under any spelling. A secret's key counts even where a link may not set it. */
function slotsSetBy(pair: string, plan: Plan, prefix: string): Slot[] {
  let key = '';
  eachPair(pair, (found) => {
    key = found;
  });
  const { probes, spellings } = indexOf(plan, URL_SOURCE);
  const typed = withinScope(key, prefix);
  const meant = spellings.get(fold(typed)) || typed;
  return plan.slots.filter(
    ({ index, secret, alternatives }) =>
      probes[index]?.some((leaf) => leaf.key === meant) ||
      (secret && alternatives.some(({ name }) => fold(name) === fold(typed))),
  );
}

/** Changes a schema's parameters where they stand. Other parameters and the fragment are kept as they were typed. */
export function editUrl(url: string, schema: Schema, edit: UrlEdit): string {
  const { values = {}, withDefaults = false, remove, prefix = '' } = edit;
  const plan = planOf(schema);
  const params = paramsOf(plan, values, prefix, withDefaults);
  const [base, query, fragment] = splitUrl(url);
  const unwritten = new Set(params.values());
  const pairs = query
    .replaceAll('#', '%23')
    .split(/&(?:amp;)*/)
    .flatMap((pair) => {
      const edited = slotsSetBy(pair, plan, prefix).filter((slot) => params.has(slot) || remove?.(slot));
      if (edited.length === 0) return pair || [];
      return edited.map((slot) => params.get(slot) ?? '').filter((param) => unwritten.delete(param));
    });
  let next = [...pairs, ...unwritten].join('&');
  // Straight after a blank value, a fragment such as `#face` would be read as a colour.
  if (splitUrl(`?${next}${fragment}`)[2] !== fragment) next += '&';
  return base + (next && `?${next}`) + fragment;
}

import type { LookupObject } from '../lookups/lookup.js';
import { type Parse, parserOf } from '../parsers/parse.js';
import { addTo, fold, getOwn } from '../plain-data.js';
import type { Leaf } from '../schema/field.js';
import type { Plan, Slot } from '../schema/plan.js';

/** One key to try for a slot. */
export interface Probe extends Leaf {
  parse: Parse;
}

/** A plan as one source sees it, with `sources` and `keys` applied. */
export interface KeyIndex {
  /** For each slot, the keys to try, in order. */
  probes: Probe[][];
  leaves: Leaf[];
  /** The slots by key or, for props, by the first part of the path. */
  exact: Map<string, Slot[]>;
  /** The slots by folded key and by folded path. */
  folded: Map<string, Slot[]>;
  /** The key that a folded spelling stands for, or `''` where it fits two. */
  spellings: Map<string, string>;
}

type Source = Pick<LookupObject, 'source' | 'final'>;

const indexes = new WeakMap<Plan, Map<string, KeyIndex>>();

function buildIndex(plan: Plan, { source, final }: Source): KeyIndex {
  const exact = new Map<string, Slot[]>();
  const folded = new Map<string, Slot[]>();
  const spellings = new Map<string, string>();
  const probes = plan.slots.map((slot) => {
    const { path, segments } = slot;
    const leaves = slot.alternatives.flatMap((field) => {
      const { name, sources, keys = {} } = field;
      if (sources && !sources.includes(source)) return [];
      const own = getOwn(keys, source) as string | undefined;
      const parse = parserOf(field);
      return (final ? [path] : own ? [own, name] : [name]).map((key) => ({ path, segments, key, field, parse }));
    });
    const keys = leaves.map(({ key }) => key);
    for (const name of final ? segments.slice(0, 1) : keys) addTo(exact, name, slot);
    if (!final) for (const name of [path, ...keys]) addTo(folded, fold(name), slot);
    for (const key of keys) spellings.set(fold(key), (spellings.get(fold(key)) ?? key) === key ? key : '');
    return leaves;
  });
  return { probes, leaves: probes.flat(), exact, folded, spellings };
}

export function indexOf(plan: Plan, lookup: Source): KeyIndex {
  const bySource = indexes.get(plan) ?? new Map<string, KeyIndex>();
  const name = lookup.final ? `.${lookup.source}` : lookup.source;
  if (!bySource.has(name)) indexes.set(plan, bySource.set(name, buildIndex(plan, lookup)));
  return bySource.get(name) as KeyIndex;
}

import type { LookupObject } from '../lookups/lookup.js';
import { type Parse, parserOf } from '../parsers/parse.js';
import { fold, getOwn } from '../plain-data.js';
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
  /** The slots that a key or path fits, as written and folded. */
  slots: Map<string, Slot[]>;
  /** The key that a folded spelling stands for, or `''` where it fits two. */
  spellings: Map<string, string>;
}

type Source = Pick<LookupObject, 'source' | 'final'>;

const indexes = new WeakMap<Plan, Map<string, KeyIndex>>();

function buildIndex(plan: Plan, { source, final }: Source): KeyIndex {
  const slots = new Map<string, Slot[]>();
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
    const names = final ? segments.slice(0, 1) : [path, ...leaves.map((leaf) => leaf.key)];
    for (const name of new Set([...names, ...names.map(fold)])) {
      if (!slots.get(name)?.push(slot)) slots.set(name, [slot]);
    }
    for (const { key } of leaves) spellings.set(fold(key), (spellings.get(fold(key)) ?? key) === key ? key : '');
    return leaves;
  });
  return { probes, leaves: probes.flat(), slots, spellings };
}

export function indexOf(plan: Plan, lookup: Source): KeyIndex {
  const bySource = indexes.get(plan) ?? new Map<string, KeyIndex>();
  const name = lookup.final ? `.${lookup.source}` : lookup.source;
  if (!bySource.has(name)) indexes.set(plan, bySource.set(name, buildIndex(plan, lookup)));
  return bySource.get(name) as KeyIndex;
}

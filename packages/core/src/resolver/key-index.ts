import { addTo, getOwn } from '../plain-data.js';
import type { Field, Leaf } from '../schema/field.js';
import { fold } from '../spelling.js';
import { checkerOf, parserOf } from '../types/parse.js';
import { fieldsFor, fieldsForPath } from './allowed-fields.js';
import type { KeyIndex, Plan, Probe, Slot, Source } from './model.js';
import { keyOf } from './plan.js';

/** Props and attributes belong to one component, so they need no namespace. */
export const usesNamespace = ({ source, final }: Source): boolean =>
  !final && source !== 'props' && source !== 'attribute';

/** Whoever writes a tag is its developer, so an attribute may set what a prop may. */
function allowedFields(slot: Slot, source: Source): Field[] {
  const own = fieldsFor(slot, source);
  if (source.source !== 'attribute') return own;
  const byProps = fieldsFor(slot, { source: 'props' });
  return slot.alternatives.filter((field) => own.includes(field) || byProps.includes(field));
}

/** The keys that a field declares for a source, in the order they are tried. */
export function keysOf(field: Field, source: Source): string[] {
  const key = usesNamespace(source) ? keyOf(field) : field.name;
  const own = field.keys && (getOwn(field.keys, source.source) as string | undefined);
  return own ? [own, key] : [key];
}

function leavesOf(slot: Slot, source: Source, owners: Map<string, Slot[]>): Leaf[] {
  const fields = allowedFields(slot, source);
  const segments = usesNamespace(source) ? slot.outerSegments : slot.segments;
  const path = segments.join('.');
  const byPath = fieldsForPath(fields);
  const pathLeaves = byPath.map((field) => ({ path, segments, key: path, field }));
  if (source.final) return pathLeaves;

  const keyLeaves = fields.flatMap((field) => {
    // A lookup that also reads by path is given the old key's place.
    const place = byPath.includes(field) ? segments : [...segments.slice(0, -1), field.name];
    return keysOf(field, source).map((key) => ({ path: place.join('.'), segments: place, key, field }));
  });
  // A key that several settings share cannot tell them apart, so each one's path is a key too, and comes first.
  const isShared = keyLeaves.some(({ key }) => owners.get(key)?.some((other) => other !== slot));
  return isShared && !owners.has(path) ? [...pathLeaves, ...keyLeaves] : keyLeaves;
}

function buildIndex(plan: Plan, source: Source): KeyIndex {
  const { slots } = plan;
  const owners = new Map<string, Slot[]>();
  for (const slot of source.final ? [] : slots) {
    for (const key of new Set(slot.alternatives.flatMap((field) => keysOf(field, source)))) addTo(owners, key, slot);
  }
  const stepOf = source.final ? checkerOf : parserOf;
  const probes = slots.map((slot) =>
    leavesOf(slot, source, owners).map(
      ({ path, segments, key, field }): Probe => ({ path, segments, key, field, plan, parse: stepOf(field) }),
    ),
  );

  const exact = new Map<string, Slot[]>();
  const folded = new Map<string, Slot[]>();
  const spellings = new Map<string, string>();
  for (const slot of slots) {
    if (source.final) {
      addTo(exact, slot.segments[0] as string, slot);
      continue;
    }
    addTo(folded, fold(slot.outerSegments.join('.')), slot);
    for (const key of new Set(probes[slot.index]?.map((probe) => probe.key))) {
      const spelling = fold(key);
      addTo(exact, key, slot);
      addTo(folded, spelling, slot);
      spellings.set(spelling, (spellings.get(spelling) ?? key) === key ? key : '');
    }
  }
  return { probes, leaves: probes.flat(), exact, folded, spellings };
}

export function indexOf(plan: Plan, source: Source): KeyIndex {
  const name = source.authored ? '' : source.final ? `.${source.source}` : source.source;
  let index = plan.indexes.get(name);
  if (!index) {
    index = buildIndex(plan, source);
    plan.indexes.set(name, index);
  }
  return index;
}

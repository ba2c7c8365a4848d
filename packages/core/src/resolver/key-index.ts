import { addTo, getOrMake, getOwn } from '../plain-data.js';
import type { Field } from '../schema/field.js';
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

/** Adds a slot under a key, once. A slot's keys are added one after the other. */
function addSlot(slots: Map<string, Slot[]>, key: string, slot: Slot): void {
  if (slots.get(key)?.at(-1) !== slot) addTo(slots, key, slot);
}

/** The slots that declare each key, be it open to the source or not. */
function ownersOf({ slots }: Plan, source: Source): Map<string, Slot[]> {
  const owners = new Map<string, Slot[]>();
  if (source.final) return owners;
  for (const slot of slots) {
    for (const field of slot.alternatives) {
      for (const key of keysOf(field, source)) addSlot(owners, key, slot);
    }
  }
  return owners;
}

function probesOf(slot: Slot, plan: Plan, source: Source, owners: Map<string, Slot[]>): Probe[] {
  const fields = allowedFields(slot, source);
  const byPath = fieldsForPath(fields);
  const segments = usesNamespace(source) ? slot.outerSegments : slot.segments;
  const path = segments.join('.');
  const stepOf = source.final ? checkerOf : parserOf;
  const pathProbeOf = (field: Field): Probe => ({ path, segments, key: path, field, plan, parse: stepOf(field) });
  if (source.final) return byPath.map(pathProbeOf);

  const probes: Probe[] = [];
  for (const field of fields) {
    // A lookup that also reads by path is given the old key's place.
    const place = byPath.includes(field) ? segments : [...segments.slice(0, -1), field.name];
    const parse = stepOf(field);
    for (const key of keysOf(field, source)) {
      probes.push({ path: place === segments ? path : place.join('.'), segments: place, key, field, plan, parse });
    }
  }
  // A key that several settings share cannot tell them apart, so each one's path is a key too, and comes first.
  const isShared = probes.some(({ key }) => (owners.get(key) as Slot[]).length > 1);
  return isShared && !owners.has(path) ? [...byPath.map(pathProbeOf), ...probes] : probes;
}

function buildIndex(plan: Plan, source: Source): KeyIndex {
  const owners = ownersOf(plan, source);
  const index: KeyIndex = { probes: [], leaves: [], exact: new Map(), spellings: undefined };
  for (const slot of plan.slots) {
    const probes = probesOf(slot, plan, source, owners);
    index.probes.push(probes);
    index.leaves.push(...probes);
    if (source.final) addSlot(index.exact, slot.segments[0] as string, slot);
    else for (const { key } of probes) addSlot(index.exact, key, slot);
  }
  return index;
}

/** Sources with one name see a plan alike. */
function nameOf({ source, final, authored }: Source): string {
  if (authored) return '';
  return final ? `.${source}` : source;
}

export function indexOf(plan: Plan, source: Source): KeyIndex {
  return getOrMake(plan.indexes, nameOf(source), () => buildIndex(plan, source));
}

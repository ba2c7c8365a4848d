import type { Origin } from '../issues/issue.js';
import type { Reading, Resolution } from './model.js';

export function originOf({ lookup, slot, leaf, key, raw, secret }: Reading): Origin {
  const { source, authored, final } = lookup;
  // A default has no key, and nor has a member of a list that the author wrote.
  if (key === undefined || (authored && final)) return secret ? { source, secret } : { source };
  const origin = { source, key, ...lookup.locate?.(key, leaf), ...(secret && { secret }) };
  return raw === undefined || slot.hidden || origin.secret || raw instanceof Error ? origin : { ...origin, raw };
}

/** Each setting's origin by its path, with those of records' members. */
export function originsOf({ plan, found, config }: Resolution, above = ''): [path: string, Origin][] {
  return plan.slots.flatMap((slot): [string, Origin][] => {
    const path = above + slot.path;
    const reading = found.used[slot.index];
    const origin: Origin = reading ? originOf(reading) : { source: 'default' };
    if (plan.applies?.(slot, config) === false) origin.applies = false;
    const members = found.lists?.get(slot)?.records.flatMap((record, index) => originsOf(record, `${path}.${index}.`));
    return [[path, origin], ...(members ?? [])];
  });
}

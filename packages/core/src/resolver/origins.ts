import type { Origin } from '../issues/issue.js';
import { setOwn } from '../plain-data.js';
import type { Reading, Resolution } from './model.js';

export function originOf({ lookup, slot, leaf, key, raw, secret }: Reading): Origin {
  const { source, authored, final } = lookup;
  // A default has no key, and nor has a member of a list that the author wrote.
  if (key === undefined || (authored && final)) return secret ? { source, secret } : { source };
  const origin: Origin = Object.assign({ source, key }, lookup.locate?.(key, leaf));
  if (secret) origin.secret = true;
  if (raw !== undefined && !slot.hidden && !origin.secret && !(raw instanceof Error)) origin.raw = raw;
  return origin;
}

function addOrigins(origins: Record<string, Origin>, { plan, found, config }: Resolution, above: string): void {
  for (const slot of plan.slots) {
    const path = above + slot.path;
    const reading = found.used[slot.index];
    const origin: Origin = reading ? originOf(reading) : { source: 'default' };
    if (plan.applies?.(slot, config) === false) origin.applies = false;
    setOwn(origins, path, origin);
    found.lists?.get(slot)?.records.forEach((record, index) => {
      addOrigins(origins, record, `${path}.${index}.`);
    });
  }
}

/** Each setting's origin by its path, with those of records' members. */
export function originsOf(resolution: Resolution): Record<string, Origin> {
  const origins: Record<string, Origin> = {};
  addOrigins(origins, resolution, '');
  return origins;
}

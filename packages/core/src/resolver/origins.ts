import type { Origin } from '../issues/issue.js';
import { setOwn } from '../plain-data.js';
import type { Candidate, Resolution } from './model.js';

export function getOrigin({ lookup, setting, leaf, key, raw, secret }: Candidate): Origin {
  const { source, trusted, final } = lookup;
  // A default has no key, and nor has a member of a list that the author wrote.
  if (key === undefined || (trusted && final)) return secret ? { source, secret } : { source };
  const origin: Origin = Object.assign({ source, key }, lookup.locate?.(key, leaf));
  if (secret) origin.secret = true;
  if (raw !== undefined && !setting.containsSecret && !origin.secret && !(raw instanceof Error)) origin.raw = raw;
  return origin;
}

function addOrigins(origins: Record<string, Origin>, { plan, found, config }: Resolution, above: string): void {
  for (const setting of plan.settings) {
    const path = above + setting.path;
    const candidate = found.used[setting.index];
    const origin: Origin = candidate ? getOrigin(candidate) : { source: 'default' };
    if (plan.applies?.(setting, config) === false) origin.applies = false;
    setOwn(origins, path, origin);
    found.lists?.get(setting)?.records.forEach((record, index) => {
      addOrigins(origins, record, `${path}.${index}.`);
    });
  }
}

/** Each setting's origin by its path, with those of records' members. */
export function getOrigins(resolution: Resolution): Record<string, Origin> {
  const origins: Record<string, Origin> = {};
  addOrigins(origins, resolution, '');
  return origins;
}

import type { Origin } from '../issues/issue.js';
import { setOwn } from '../plain-data.js';
import { getUnmetConditions } from './conditions.js';
import type { Candidate, Resolution } from './model.js';

export function getOrigin({ lookup, setting, leaf, key, raw, secret }: Candidate): Origin {
  const { source, trusted, final } = lookup;
  // A default has no key, and neither has a member of a list that the schema's author wrote.
  if (key === undefined || (trusted && final)) return secret ? { source, secret } : { source };
  const origin: Origin = Object.assign({ source, key }, lookup.locate?.(key, leaf));
  if (secret) origin.secret = true;
  if (raw !== undefined && !setting.containsSecret && !origin.secret && !(raw instanceof Error)) origin.raw = raw;
  return origin;
}

/** Whether a candidate's value must not be shown, because of its setting or because it was built from a secret. */
export const isSecretValue = (candidate: Candidate): boolean =>
  candidate.setting.containsSecret || getOrigin(candidate).secret === true;

function addOrigins(origins: Record<string, Origin>, resolution: Resolution, pathStart: string): void {
  for (const setting of resolution.plan.settings) {
    const path = pathStart + setting.path;
    const candidate = resolution.used[setting.index];
    const origin: Origin = candidate ? getOrigin(candidate) : { source: 'default' };
    if (getUnmetConditions(setting, resolution).length > 0) origin.applies = false;
    setOwn(origins, path, origin);
    resolution.lists?.get(setting)?.records.forEach((record, index) => {
      addOrigins(origins, record, `${path}.${index}.`);
    });
  }
}

/** Returns the origin of each setting, and of each member of each record, by path. */
export function getOrigins(resolution: Resolution): Record<string, Origin> {
  const origins: Record<string, Origin> = {};
  addOrigins(origins, resolution, '');
  return origins;
}

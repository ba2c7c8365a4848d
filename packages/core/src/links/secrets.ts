import { attempt } from '../issues/rejection.js';
import type { Plan } from '../resolver/model.js';
import { getDeclaredKeys } from '../resolver/schema-view.js';
import { normalize } from '../spelling.js';
import { URL_SOURCE } from './targets.js';

function secretNamesOf({ settings }: Plan): string[] {
  return settings.flatMap(({ secret, name, path, alternatives, records }) => {
    if (!secret) return records ? secretNamesOf(records.plan) : [];
    return [name, path, ...alternatives.flatMap((field) => getDeclaredKeys(field, URL_SOURCE))].map(normalize);
  });
}

/** Records in JSON without their secret members. Nothing is left of JSON that cannot be read. */
export function withoutSecrets(json: string, plan: Plan): string | undefined {
  const names = secretNamesOf(plan);
  let isChanged = false;
  function leaveOut(name: string, value: unknown): unknown {
    if (!names.includes(normalize(name))) return value;
    isChanged = true;
    return undefined;
  }
  if (names.length === 0 || !json.trim()) return json;
  const cleaned = attempt(() => JSON.stringify(JSON.parse(json), leaveOut), json);
  return isChanged || cleaned === undefined ? cleaned : json;
}

import { attempt } from '../issues/rejection.js';
import type { Plan } from '../resolver/model.js';
import { getDeclaredKeys } from '../resolver/schema-view.js';
import { joinDigits, normalize } from '../spelling.js';
import { URL_SOURCE } from './targets.js';

/** Makes all the spellings of a key that a link may use equal. */
const simplify = (name: string): string => joinDigits(normalize(name));

function getSecretNames({ settings }: Plan): string[] {
  return settings.flatMap(({ secret, name, path, alternatives, records }) => {
    if (!secret) return records ? getSecretNames(records.plan) : [];
    return [name, path, ...alternatives.flatMap((field) => getDeclaredKeys(field, URL_SOURCE))].map(simplify);
  });
}

/**
 * Removes the secret members from the JSON of records. Returns `undefined` for invalid JSON, which may hide a secret.
 */
export function withoutSecrets(json: string, plan: Plan): string | undefined {
  const names = getSecretNames(plan);
  let isChanged = false;
  function omitSecret(name: string, value: unknown): unknown {
    if (!names.includes(simplify(name))) return value;
    isChanged = true;
    return undefined;
  }
  if (names.length === 0 || !json.trim()) return json;
  const cleaned = attempt(() => JSON.stringify(JSON.parse(json), omitSecret), json);
  return isChanged || cleaned === undefined ? cleaned : json;
}

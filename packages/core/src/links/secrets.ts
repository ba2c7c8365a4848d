import { attempt } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import type { Plan, Setting } from '../resolver/model.js';
import { getDeclaredKeys } from '../resolver/schema-view.js';
import { joinDigits, normalize } from '../spelling.js';
import { URL_SOURCE } from './targets.js';

const splitName = (name: string): string[] =>
  name
    .split(/[.[\]]/)
    .filter(Boolean)
    .map((part) => joinDigits(normalize(part)));

/** The settings that are secret or contain a secret, at every depth. */
const findSecrets = ({ settings }: Plan): Setting[] =>
  settings
    .filter(({ containsSecret }) => containsSecret)
    .flatMap((setting) => [setting, ...(setting.records && !setting.secret ? findSecrets(setting.records.plan) : [])]);

/** Whether a JSON property names a setting, alone or as a part of `db.password` or `users.0.password`. */
function isNameOf(property: string, { name, alternatives }: Setting): boolean {
  const parts = splitName(property);
  const keys = alternatives.flatMap((field) => getDeclaredKeys(field, URL_SOURCE));
  // A dotted key may be written with a level for each dot, so only its last part is certain to appear.
  return [name, ...keys].some((key) => parts.includes(splitName(key).at(-1) ?? ''));
}

/**
 * Removes the secret members from the JSON of records. Returns `undefined` for invalid JSON, which may hide a secret.
 */
export function withoutSecrets(json: string, plan: Plan): string | undefined {
  const settings = findSecrets(plan);
  const hasLists = settings.some(({ secret }) => !secret);
  let isChanged = false;
  function clean(property: string, value: unknown): unknown {
    const named = settings.filter((setting) => isNameOf(property, setting));
    if (named.some(({ secret }) => secret)) return undefined;
    // An inner list, or one of its records, may be JSON text again.
    const isJson =
      isString(value) && /^\s*[[{]/.test(value) && (named.length > 0 || (hasLists && /^\d/.test(property)));
    return isJson ? withoutSecrets(value, plan) : value;
  }
  function replace(property: string, value: unknown): unknown {
    const cleaned = clean(property, value);
    isChanged ||= cleaned !== value;
    return cleaned;
  }
  if (settings.length === 0 || !json.trim()) return json;
  const cleaned = attempt(() => JSON.stringify(JSON.parse(json), replace), json);
  return isChanged || cleaned === undefined ? cleaned : json;
}

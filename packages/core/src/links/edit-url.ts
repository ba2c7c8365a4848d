import type { Pair } from '../lookups/query-pairs.js';
import { splitUrl } from '../lookups/split-url.js';
import { isWithin } from '../plain-data.js';
import type { Plan, Setting } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import { getSchemaView } from '../resolver/schema-view.js';
import type { Schema } from '../schema/field.js';
import { stripScope } from '../spelling.js';
import { encodeKey, encodePair, encodeQueryEnd } from './encode.js';
import { createMemberParam, createParams } from './params.js';
import { repair } from './repair.js';
import { withoutSecrets } from './secrets.js';
import { findTargets, type Target, URL_SOURCE } from './targets.js';

export interface UrlEdit {
  /** The values to write, nested like props. */
  values?: object;
  /** One member of a record to write, with no other key of its list. A path that ends in an index starts that record. */
  member?: { segments: readonly string[]; value?: unknown };
  /** Writes a value even when it equals the default. */
  withDefaults?: boolean;
  /** Which other settings to take out. A member of a record has a path such as `series.1.color`. */
  remove?(setting: { path: string; secret: boolean }): boolean;
  /** The scope, with its dot. Keys outside it are left alone. */
  prefix?: string;
}

interface Param extends Pair {
  targets: Target[];
}

function paramOf({ typed, key, text }: Pair, plan: Plan, prefix: string): Param {
  // A key that is closed to links is left alone, unless it is a secret's.
  const targets = findTargets(stripScope(key, prefix), plan).filter(
    ({ isClosed, setting }) => !isClosed || setting.containsSecret,
  );
  return { typed: typed.replaceAll('#', '%23'), key, text, targets };
}

/** A parameter that stays. Secrets inside its JSON go where secrets are to be removed. */
function kept({ typed, key, text, targets: [target] }: Param, { remove }: UrlEdit): string[] {
  // Asked about the same path, `remove` can differ only for the secret.
  if (!target?.records || !remove?.({ path: target.path, secret: true })) return [typed];
  const cleaned = withoutSecrets(text, target.records);
  return cleaned === undefined ? [] : [cleaned === text ? typed : encodePair(key, cleaned)];
}

/**
 * Changes a schema's parameters where they stand. Other parameters and the fragment are kept as they were typed, but
 * for the stray marks that reading passes over.
 */
export function editUrl(url: string, schema: Schema, edit: UrlEdit): string {
  const { values = {}, member, withDefaults = false, remove, prefix = '' } = edit;
  const plan = getPlan(schema);
  const written = createParams(plan, values, prefix, withDefaults);
  const ofMember = member && createMemberParam(plan, member.segments, member.value, prefix);
  const unwritten = new Set([...written.values(), ...(ofMember ? [ofMember] : [])]);
  const [base, query, fragment] = splitUrl(url);
  const params = repair(query, plan).pairs.map((pair) => paramOf(pair, plan, prefix));
  const replacementOf = ({ setting, path }: Target) =>
    member && isWithin(path, member.segments.join('.')) ? ofMember : written.get(setting);
  const isEdited = (target: Target) =>
    replacementOf(target) !== undefined || !!remove?.({ path: target.path, secret: target.secret });

  /** A setting that shared an edited key keeps its value, under a key of its own. */
  function keptApart({ typed }: Param, setting: Setting): string[] {
    const hasOwnParam = params.some(({ targets }) => targets.length === 1 && targets[0]?.setting === setting);
    const key = getSchemaView(plan, URL_SOURCE).leavesBySetting[setting.index]?.[0]?.key;
    return hasOwnParam || key === undefined ? [] : [typed.replace(/^[^=]*/, () => encodeKey(prefix + key))];
  }

  const pairs = params.flatMap((param) => {
    if (!param.targets.some(isEdited)) return kept(param, edit);
    const isSecret = param.targets.some(({ secret }) => secret);
    return param.targets.flatMap((target) => {
      if (!isEdited(target)) return isSecret ? [] : keptApart(param, target.setting);
      const replacement = replacementOf(target) ?? '';
      return unwritten.delete(replacement) ? [replacement] : [];
    });
  });
  let next = [...pairs, ...unwritten].join('&');
  // Another app's parameter that already ended the link is kept as typed.
  const last = params.at(-1);
  const hasForeignEnd = last?.targets.length === 0 && `&${next}`.endsWith(`&${last.typed}`);
  if (!fragment && !hasForeignEnd) next = encodeQueryEnd(next);
  // Straight after a blank value, a fragment such as `#face` would be read as a colour.
  if (splitUrl(`?${next}${fragment}`)[2] !== fragment) next += '&';
  return base + (next && `?${next}`) + fragment;
}

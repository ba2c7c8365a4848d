import type { Pair } from '../lookups/query-pairs.js';
import { splitUrl } from '../lookups/split-url.js';
import { isWithin } from '../plain-data.js';
import type { Plan, Setting } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import { getSchemaView } from '../resolver/schema-view.js';
import type { Schema } from '../schema/field.js';
import { stripScope, withoutClear } from '../spelling.js';
import { encodeKey, encodePair, encodeQueryEnd } from './encode.js';
import { createMemberParam, createParams, encodeRecordPairs } from './params.js';
import { repair } from './repair.js';
import { withoutSecrets } from './secrets.js';
import { findTargets, type Target, URL_SOURCE } from './targets.js';

export interface UrlEdit {
  /** The values to write, nested like props. */
  values?: object;
  /**
   * One member of a record to write, leaving the rest of its list as it is. With no `value`, the member's parameter is
   * removed. A path that ends in an index adds a record.
   */
  member?: { segments: readonly string[]; value?: unknown };
  /** Writes a value even when it equals the default. */
  withDefaults?: boolean;
  /**
   * Returns whether to remove a setting that is not being written. A member of a record has a path such as
   * `series.1.color`.
   */
  remove?(setting: { path: string; secret: boolean }): boolean;
  /** The scope, including its dot: `sales.`. Keys outside the scope are not changed. */
  prefix?: string;
  /** @internal Rewrites the URL before it is edited. */
  prepare?(url: string, scope: string): string;
  /** @internal Returns pairs to append, given the schema's parameters before the edit. No key includes the scope. */
  getExtraPairs?(params: { key: string; text: string; path: string }[]): [key: string, text: string][];
}

interface Param extends Pair {
  targets: Target[];
}

function toParam({ typed, key, text }: Pair, plan: Plan, scope: string): Param {
  // A key that is closed to links is not edited, unless it belongs to a secret.
  const targets = findTargets(withoutClear(stripScope(key, scope)), plan).filter(
    ({ isClosed, setting }) => !isClosed || setting.containsSecret,
  );
  return { typed: typed.replaceAll('#', '%23'), key, text, targets };
}

/**
 * Keeps a parameter that is not edited. If the edit removes secrets, they are removed from the parameter's JSON too.
 */
function keepParam({ typed, key, text, targets: [target] }: Param, { remove }: UrlEdit): string[] {
  // `remove` has already declined this path, so it accepts it now only if it removes secrets.
  if (!target?.records || !remove?.({ path: target.path, secret: true })) return [typed];
  const cleaned = withoutSecrets(text, target.records);
  return cleaned === undefined ? [] : [cleaned === text ? typed : encodePair(key, cleaned)];
}

/**
 * Edits a schema's parameters in place. Other parameters and the fragment are kept as they were typed, except that a
 * wrong separator that is read as `&` is replaced with `&`.
 */
export function editUrl(url: string, schema: Schema, edit: UrlEdit): string {
  const { values = {}, member, withDefaults = false, remove, prefix: scope = '' } = edit;
  const plan = getPlan(schema);
  const written = createParams(plan, values, scope, withDefaults);
  const memberParam = member && createMemberParam(plan, member.segments, member.value, scope);
  const unwritten = new Set([...written.values(), ...(memberParam ? [memberParam] : [])]);
  const [base, query, fragment] = splitUrl(edit.prepare?.(url, scope) ?? url);
  const params = repair(query, plan).pairs.map((pair) => toParam(pair, plan, scope));
  const getReplacement = ({ setting, path }: Target) =>
    member && isWithin(path, member.segments.join('.')) ? memberParam : written.get(setting);
  const isEdited = (target: Target) =>
    getReplacement(target) !== undefined || !!remove?.({ path: target.path, secret: target.secret });

  /** If an edited key is shared with a setting that is not edited, that setting keeps its value under its own key. */
  function keepUnderOwnKey({ typed }: Param, setting: Setting): string[] {
    const hasOwnParam = params.some(({ targets }) => targets.length === 1 && targets[0]?.setting === setting);
    const key = getSchemaView(plan, URL_SOURCE).leavesBySetting[setting.index]?.[0]?.key;
    return hasOwnParam || key === undefined ? [] : [typed.replace(/^[^=]*/, () => encodeKey(scope + key))];
  }

  const pairs = params.flatMap((param) => {
    if (!param.targets.some(isEdited)) return keepParam(param, edit);
    const isSecret = param.targets.some(({ secret }) => secret);
    return param.targets.flatMap((target) => {
      if (!isEdited(target)) return isSecret ? [] : keepUnderOwnKey(param, target.setting);
      const replacement = getReplacement(target) ?? '';
      return unwritten.delete(replacement) ? [replacement] : [];
    });
  });
  const extraPairs = edit.getExtraPairs?.(
    params.flatMap(({ key, text, targets }) =>
      targets.map(({ path }) => ({ key: stripScope(key, scope), text, path })),
    ),
  );
  let next = [...pairs, ...unwritten, encodeRecordPairs(extraPairs ?? [], scope)].filter(Boolean).join('&');
  // Another app's parameter that already ended the link is kept as typed.
  const last = params.at(-1);
  const hasForeignEnd = last?.targets.length === 0 && `&${next}`.endsWith(`&${last.typed}`);
  if (!fragment && !hasForeignEnd) next = encodeQueryEnd(next);
  // Directly after a blank value, a fragment such as `#face` would be read as a colour.
  if (splitUrl(`?${next}${fragment}`)[2] !== fragment) next += '&';
  return base + (next && `?${next}`) + fragment;
}

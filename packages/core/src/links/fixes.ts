// Fixes the mistakes in a link that the warnings report. Only the part that a warning names is changed.
import type { Issue, Reason } from '../issues/issue.js';
import { attempt } from '../issues/rejection.js';
import { type Pair, parsePair, SEPARATOR } from '../lookups/query-pairs.js';
import { splitUrl } from '../lookups/split-url.js';
import { isWithin } from '../plain-data.js';
import type { Plan } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { stripScope } from '../spelling.js';
import { getTypeParser } from '../types/built-in.js';
import type { UrlEdit } from './edit-url.js';
import { encodeKey, encodePair } from './encode.js';
import { startsWithHost } from './host-name.js';
import { getLeaves, isText, repair } from './repair.js';
import { findTargets, findTargetsInAnyScope } from './targets.js';
import { endsAtRawAmpersand, findKeysInPair, KEPT_BACKSLASH, SWALLOWED_KEY } from './warnings.js';

/** One way to deal with a warning about `key`. `correct` writes what was meant, and `remove` drops the stray part. */
export type LinkFix = { key: string; reason: Reason } & (
  | { action: 'correct' | 'remove' }
  | { action: 'rename'; newKey: string }
);

interface Link {
  pairs: Pair[];
  /** With its `#`. */
  fragment: string;
}

/** Returns the fixes for an issue, the likeliest first. An issue that is not about how the link is written has none. */
export function getLinkFixes({ source, key, reason }: Issue): LinkFix[] {
  if (source !== 'url' || !reason) return [];
  const correct: LinkFix = { key, reason, action: 'correct' };
  const remove: LinkFix = { key, reason, action: 'remove' };
  switch (reason.kind) {
    case 'unknown-key':
      return [...reason.suggestions.map((newKey): LinkFix => ({ key, reason, action: 'rename', newKey })), remove];
    case 'not-allowed':
    case 'respelt':
    case 'gap':
      return [remove];
    case 'raw-ampersand':
    case 'swallowed':
      return [correct, remove];
    case 'repeated':
    case 'raw-hash':
    case 'no-scheme':
    case 'cut':
    case 'html-ampersand':
      return [correct];
    case 'remark':
      if (reason.text === KEPT_BACKSLASH.text) return [correct];
      // The key names a record that does not exist.
      return reason.text.startsWith('is ignored') ? [remove] : [];
    default:
      return [];
  }
}

/** Joins the words after each raw `&` to the text before it, or drops them. */
function fixAmpersands(pairs: Pair[], { key, action }: LinkFix, plan: Plan): Pair[] {
  const fixed: Pair[] = [];
  let whole: Pair | undefined;
  for (const pair of pairs) {
    if (whole?.key === key && endsAtRawAmpersand(whole, pair, plan)) {
      whole = parsePair(`${whole.typed}%26${pair.typed}`);
      if (action === 'correct') fixed[fixed.length - 1] = whole;
    } else {
      whole = pair;
      fixed.push(pair);
    }
  }
  return fixed;
}

/** Gives a key that is inside another pair a pair of its own, or drops it with its value. */
function fixSwallowedKey(pair: Pair, { key, action }: LinkFix, plan: Plan): Pair[] {
  const { typed } = pair;
  const inner = [...typed.matchAll(SWALLOWED_KEY)]
    .map(({ index, 1: mark = '', 2: name = '' }) => ({ index, mark, key: parsePair(name).key }))
    .filter((one) => findTargetsInAnyScope(one.key, plan).length > 0);
  const at = inner.findIndex((one) => one.key === key);
  const found = inner[at];
  if (!found || !findKeysInPair(pair, plan).some(([swallowed]) => swallowed === key)) return [pair];
  const before = typed.slice(0, found.index);
  const parts =
    action === 'correct'
      ? [before, typed.slice(found.index + found.mark.length)]
      : [before + typed.slice(inner[at + 1]?.index ?? typed.length)];
  return parts.map(parsePair);
}

/** Splits a fragment into its parts. Each starts with the mark before it. */
const splitFragment = (fragment: string): string[] => fragment.replace(SEPARATOR, '&').split(/(?=[#&?;])/);

/** Returns the last pair if the fragment looks like the rest of its text, as in `Sales #1`, and not like an anchor. */
function findCutText({ pairs, fragment }: Link, plan: Plan): Pair | undefined {
  const last = pairs.at(-1);
  const [start = ''] = splitFragment(fragment);
  if (!last || start.includes('=') || !getLeaves(last.key, plan).some(isText)) return undefined;
  return /(^|\s)$/.test(last.text) || /^#(\d|$|.*(%20|[\s+]))/.test(start) ? last : undefined;
}

/** Moves the schema's keys from the fragment to the query, or drops one. Anything else stays in the fragment. */
function fixFragment(link: Link, { key, action }: LinkFix, plan: Plan): Link {
  const parts = splitFragment(link.fragment);
  const toPair = (part: string) => parsePair(part.slice(1));
  const isSetting = (part: string) =>
    part.includes('=') && findTargetsInAnyScope(toPair(part).key, plan).some(({ isClosed }) => !isClosed);
  const taken = parts.filter((part) => isSetting(part) && (action === 'correct' || toPair(part).key === key));
  if (taken.length === 0) return link;
  const kept = parts.filter((part) => !taken.includes(part));
  const cutText = findCutText(link, plan);
  const restOfText = cutText && !kept.some(isSetting) ? kept.shift() : undefined;
  const fragment = kept.join('').replace(/^./, '#');
  if (action === 'remove') return { pairs: link.pairs, fragment };
  const pairs = link.pairs.map((pair) =>
    pair === cutText ? parsePair(`${pair.typed}%23${restOfText?.slice(1)}`) : pair,
  );
  const moved = taken.map(toPair).filter((pair) => !pairs.some((other) => other.key === pair.key));
  return { pairs: [...pairs, ...moved], fragment };
}

function addScheme({ key, text }: Pair, plan: Plan): Pair {
  const list = getLeaves(key, plan).find(({ field }) => getTypeParser(field)?.item)?.field;
  const separator = list && list.separator !== null ? (list.separator ?? ',') : undefined;
  const withScheme = (url: string) => (/^www\./i.test(url) || startsWithHost(url) ? `https://${url}` : url);
  const items = list && text.startsWith('[') ? attempt(() => JSON.parse(text), text) : undefined;
  if (Array.isArray(items)) return parsePair(encodePair(key, JSON.stringify(items.map(withScheme))));
  const urls = (separator ? text.split(separator) : [text]).map((url) => withScheme(url.trim()));
  return parsePair(encodePair(key, urls.join(separator)));
}

function fixPairs(pairs: Pair[], fix: LinkFix, plan: Plan): Pair[] {
  const { key, reason } = fix;
  const mapOwn = (change: (pair: Pair) => Pair) => pairs.map((pair) => (pair.key === key ? change(pair) : pair));
  if (fix.action === 'rename') {
    // The renamed key replaces a key of that name, which would otherwise be repeated.
    const rename = ({ typed }: Pair) => parsePair(typed.replace(/^[^=]*/, () => encodeKey(fix.newKey)));
    return pairs.flatMap((pair) => (pair.key === fix.newKey ? [] : pair.key === key ? rename(pair) : pair));
  }
  if (reason.kind === 'remark' && fix.action === 'correct') {
    return mapOwn(({ typed }) => parsePair(typed.replace(/\\+$/, '')));
  }
  switch (reason.kind) {
    case 'raw-ampersand':
      return fixAmpersands(pairs, fix, plan);
    case 'swallowed':
      return pairs.flatMap((pair) => fixSwallowedKey(pair, fix, plan));
    case 'no-scheme':
      return mapOwn((pair) => addScheme(pair, plan));
    case 'repeated': {
      const earlier = pairs.filter((pair) => pair.key === key).slice(0, -1);
      return pairs.filter((pair) => !earlier.includes(pair));
    }
    default:
      // Every edit corrects a wrong separator and a raw `#`.
      return fix.action === 'remove' ? pairs.filter((pair) => pair.key !== key) : pairs;
  }
}

const isInFragment = ({ reason }: LinkFix): boolean => reason.kind === 'swallowed' && reason.mark === '#';

function applyFixes(url: string, plan: Plan, getFixes: (link: Link) => LinkFix[]): string {
  const [base, query, fragment] = splitUrl(url);
  let link: Link = { pairs: repair(query, plan).pairs, fragment };
  for (const fix of getFixes(link)) {
    link = isInFragment(fix) ? fixFragment(link, fix, plan) : { ...link, pairs: fixPairs(link.pairs, fix, plan) };
  }
  // The last `&` keeps a fragment such as `#face` from being read as a colour. `editUrl` drops it if it can.
  return `${base}?${link.pairs.map(({ typed }) => typed).join('&')}&${link.fragment}`;
}

export const createFixEdit = (schema: Schema, fix: LinkFix): UrlEdit => ({
  prepare: (url) => applyFixes(url, getPlan(schema), () => [fix]),
});

/**
 * Returns an edit that also removes the stray parts of the link that belong to the edited settings, or with no `path`
 * to any setting. It leaves the keys outside the edit's scope, and those closed to links, which other code may read.
 */
export function withoutStrayParts(edit: UrlEdit, schema: Schema, issues: readonly Issue[], path?: string): UrlEdit {
  const removals = issues.flatMap((issue) =>
    getLinkFixes(issue)
      .filter(({ action, reason }) => action === 'remove' && reason.kind !== 'not-allowed')
      .map((fix) => ({ fix, path: issue.path })),
  );
  if (removals.length === 0) return edit;
  const plan = getPlan(schema);
  const isEdited = (other = '') => path === undefined || isWithin(other, path);

  function getFixes(link: Link, scope: string): LinkFix[] {
    const cutKey = stripScope(findCutText(link, plan)?.key ?? '', scope);
    const isCutTextEdited = findTargets(cutKey, plan).some((target) => isEdited(target.path));
    const isInScope = ({ key, reason }: LinkFix) =>
      [key, ...(reason.kind === 'unknown-key' ? reason.suggestions : [])].some((one) => stripScope(one, scope));
    return removals
      .filter(({ fix, path }) => isInScope(fix) && (isEdited(path) || (isInFragment(fix) && isCutTextEdited)))
      .map(({ fix }) => fix);
  }
  return { ...edit, prepare: (url, scope) => applyFixes(url, plan, (link) => getFixes(link, scope)) };
}

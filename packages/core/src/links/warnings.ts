// Finds mistakes in how a link is written. Nothing here changes a value, so it runs only when issues are requested.
import type { IssueData, Reason } from '../issues/issue.js';
import { attempt } from '../issues/rejection.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { type Pair, parsePair, SEPARATOR } from '../lookups/query-pairs.js';
import type { Plan } from '../resolver/model.js';
import { stripScope } from '../spelling.js';
import { typeParser as urlParser } from '../types/url.js';
import { startsWithHost } from './host-name.js';
import { getItemParser, getLeaves, isReadable, isText, repair } from './repair.js';
import { findTargets, findTargetsInAnyScope } from './targets.js';

type LinkWarning = [key: string, reason: Reason];

export const KEPT_BACKSLASH: Extract<Reason, { kind: 'remark' }> = {
  kind: 'remark',
  text: 'keeps the \\ before the next &: put a plain & between settings, or write %5C for a backslash',
};

/** A key after a wrong separator. `\u0026` is how JSON and scripts escape `&`. */
export const SWALLOWED_KEY: RegExp = /(\\u0026|[?;\\])([^?;\\=]+)(?==)/g;
/** Text that starts like a URL: with a path, a scheme, a host name or a file name. */
const URL_START = /^(\.{0,2}\/|[\w+.-]+:\/|(mailto|tel|sms|data):|[a-z][a-z\d_-]*\/|[\w.-]+\.[a-z]{2,}(:\d+)?(\/|$))/;
/** The fragment of a hash router: `#/route`, `#!route`, `#?key=value` and `#some/route?key=value`. */
const ROUTE = /^#([/!?]|[^?&=/]*\/[^?&=]*\?)/;

const isUrlLeaf = ({ field }: LeafInfo): boolean => !field.parser && getItemParser(field) === urlParser;

/** Finds the keys that ended up inside another pair. Keys inside a URL or JSON belong there, and are not reported. */
export function findKeysInPair({ typed, key, text }: Pair, plan: Plan): LinkWarning[] {
  if (!/[?;\\]/.test(typed)) return [];
  const leaves = getLeaves(key, plan);
  if (leaves.some(isUrlLeaf) || (/^\s*[[{]/.test(text) && isReadable(text, leaves))) return [];
  const valueStart = typed.search(/=|$/) + 1;
  const words = typed.slice(valueStart).split(/\+|%20|\s/);
  if (leaves.length === 0) words.unshift(typed.slice(0, valueStart));
  return words
    .filter((word) => !URL_START.test(parsePair(`=${word.split(/[?;\\]/, 1)}`).text))
    .flatMap((word) => [...word.matchAll(SWALLOWED_KEY)])
    .filter(([, mark]) => leaves.every(({ field }) => field.separator !== mark))
    .map(([, mark = '', inner = '']) => [parsePair(inner).key, { kind: 'swallowed', mark }]);
}

function findKeysInFragment(fragment: string): LinkWarning[] {
  if (ROUTE.test(fragment)) return [];
  const parts = fragment.replace(SEPARATOR, '&').split(/[#&?;]/);
  return parts
    .filter((part) => part.includes('='))
    .map((part) => [parsePair(part).key, { kind: 'swallowed', mark: '#' }]);
}

/** True for `Salt & pepper` and `Q&A`, but not for `Salt&debug`, where `debug` may be a key with no value. */
export function endsAtRawAmpersand({ key, text }: Pair, next: Pair | undefined, plan: Plan): boolean {
  if (!next?.key.trim() || !text) return false;
  const hasSpaces = /\s$/.test(text) && /^\s/.test(next.key);
  const isWord = !next.typed.includes('=') && (/\s$/.test(text) || /\s|^\p{Lu}(?!\p{Lu}{2})|^[^\0-~]/u.test(next.key));
  return (
    (hasSpaces || isWord) && getLeaves(key, plan).some(isText) && findTargetsInAnyScope(next.key, plan).length === 0
  );
}

/** Markdown and shells escape `&` as `\&`. Other types are cut at the backslash, but text keeps it. */
function keepsBackslash({ typed, key, text }: Pair, next: Pair | undefined, plan: Plan): boolean {
  if (!next || !typed.endsWith('\\')) return false;
  const leaves = getLeaves(key, plan).filter(({ field }) => field.separator !== '\\');
  return isReadable(text, leaves);
}

function findMissingScheme({ key, text }: Pair, plan: Plan): Reason | undefined {
  if (!text.includes('.')) return undefined;
  const urls = getLeaves(key, plan)
    .filter(isUrlLeaf)
    .flatMap(({ parse }) => attempt(parse, text) ?? [])
    .map(String);
  if (urls.some((url) => /^www\./i.test(url))) return { kind: 'no-scheme' };
  return urls.some(startsWithHost) ? { kind: 'no-scheme', withoutWww: true } : undefined;
}

/** Returns the warnings about a link, for one schema under its scopes. */
export function findLinkWarnings(query: string, fragment: string, plan: Plan, scopes: readonly string[]): IssueData[] {
  const { pairs, overridden } = repair(query, plan);
  const queryKeys = new Set(pairs.map(({ key }) => key));
  const warnings = [
    ...pairs.flatMap((pair, index) => {
      const found = findKeysInPair(pair, plan);
      if (pair.cutAt) found.push([pair.key, { kind: 'cut', mark: pair.cutAt }]);
      if (endsAtRawAmpersand(pair, pairs[index + 1], plan)) found.push([pair.key, { kind: 'raw-ampersand' }]);
      if (keepsBackslash(pair, pairs[index + 1], plan)) found.push([pair.key, KEPT_BACKSLASH]);
      const missingScheme = findMissingScheme(pair, plan);
      if (missingScheme) found.push([pair.key, missingScheme]);
      return found;
    }),
    ...overridden.map(({ key, recoveredAt = '' }): LinkWarning => [key, { kind: 'swallowed', mark: recoveredAt }]),
    ...findKeysInFragment(fragment).filter(([key]) => !queryKeys.has(key)),
  ];
  const [, code, following] = /&(?:amp;)?(#\w+;)([^&]*)/.exec(query) ?? [];
  if (code) warnings.push([parsePair(following ?? '').key || '&', { kind: 'html-ampersand', mark: `&${code}` }]);

  const unique = new Map(warnings.map((warning) => [JSON.stringify(warning), warning]));
  return [...unique.values()].flatMap(([key, reason]): IssueData[] => {
    const [target] = scopes.flatMap((scope) => findTargets(stripScope(key, scope), plan));
    // These two mistakes change how the following keys are read, so they are reported even for another app's key.
    if ((!target || target.isClosed) && reason.kind !== 'cut' && reason.kind !== 'html-ampersand') return [];
    const code = reason.kind === 'swallowed' ? 'swallowed' : 'spelling';
    return [{ severity: 'warning', code, source: 'url', key, ...(target && { path: target.path }), reason }];
  });
}

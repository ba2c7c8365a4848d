// What went wrong in the way that a link is written. Nothing here changes a value, so it runs only for issues.
import type { IssueData, Reason } from '../issues/issue.js';
import { attempt } from '../issues/rejection.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { type Pair, parsePair, SEPARATOR } from '../lookups/query-pairs.js';
import type { Plan } from '../resolver/model.js';
import { stripScope } from '../spelling.js';
import { typeParser as urlParser } from '../types/url.js';
import { getItemParser, getLeaves, isReadable, isText, repair } from './repair.js';
import { findTargets, findTargetsInAnyScope } from './targets.js';

type LinkWarning = [key: string, reason: Reason];

/** What stands for `&` before a key. JSON and scripts escape it as `\u0026`. */
const STRAY = /(\\u0026|[?;\\])([^?;\\=]+)(?==)/g;
/** The start of a path, of an address with a scheme, or a host's or file's name. */
const ADDRESS = /^(\.{0,2}\/|[\w+.-]+:\/|(mailto|tel|sms|data):|[a-z][a-z\d_-]*\/|[\w.-]+\.[a-z]{2,}(:\d+)?(\/|$))/;
/** `#/route`, `#!route`, `#?key=value` and `#some/route?key=value`. */
const ROUTE = /^#([/!?]|[^?&=/]*\/[^?&=]*\?)/;

const holdsAddresses = ({ field }: LeafInfo): boolean => !field.parser && getItemParser(field) === urlParser;

/** The keys inside a pair, but for those of an address or of JSON. */
function swallowedBy({ typed, key, text }: Pair, plan: Plan): LinkWarning[] {
  if (!/[?;\\]/.test(typed)) return [];
  const leaves = getLeaves(key, plan);
  if (leaves.some(holdsAddresses) || (/^\s*[[{]/.test(text) && isReadable(text, leaves))) return [];
  const valueStart = typed.search(/=|$/) + 1;
  const words = typed.slice(valueStart).split(/\+|%20|\s/);
  if (leaves.length === 0) words.unshift(typed.slice(0, valueStart));
  return words
    .filter((word) => !ADDRESS.test(parsePair(`=${word.split(/[?;\\]/, 1)}`).text))
    .flatMap((word) => [...word.matchAll(STRAY)])
    .filter(([, mark]) => leaves.every(({ field }) => field.separator !== mark))
    .map(([, mark = '', inner = '']) => [parsePair(inner).key, { kind: 'swallowed', mark }]);
}

function swallowedByFragment(fragment: string): LinkWarning[] {
  if (ROUTE.test(fragment)) return [];
  const parts = fragment.replace(SEPARATOR, '&').split(/[#&?;]/);
  return parts
    .filter((part) => part.includes('='))
    .map((part) => [parsePair(part).key, { kind: 'swallowed', mark: '#' }]);
}

/** `Salt & pepper` and `Q&A`, but not `Salt&debug`, which is as likely a key with no value. */
function endsAtRawAmpersand({ key, text }: Pair, next: Pair | undefined, plan: Plan): boolean {
  if (!next?.key.trim() || !text) return false;
  const hasSpaces = /\s$/.test(text) && /^\s/.test(next.key);
  const isWord = !next.typed.includes('=') && (/\s$/.test(text) || /\s|^\p{Lu}(?!\p{Lu}{2})|^[^\0-~]/u.test(next.key));
  return (
    (hasSpaces || isWord) && getLeaves(key, plan).some(isText) && findTargetsInAnyScope(next.key, plan).length === 0
  );
}

const lacksScheme = ({ key, text }: Pair, plan: Plan): boolean =>
  /www\./i.test(text) &&
  getLeaves(key, plan)
    .filter(holdsAddresses)
    .flatMap(({ parse }) => attempt(parse, text))
    .some((address) => /^www\./i.test(`${address}`));

/** The warnings about a link, for one schema under its scopes. */
export function findLinkWarnings(
  query: string,
  fragment: string,
  plan: Plan,
  prefixes: readonly string[],
): IssueData[] {
  const { pairs, overruled } = repair(query, plan);
  const inQuery = new Set(pairs.map(({ key }) => key));
  const warnings = [
    ...pairs.flatMap((pair, at) => {
      const own = swallowedBy(pair, plan);
      if (pair.cutAt) own.push([pair.key, { kind: 'cut', mark: pair.cutAt }]);
      if (endsAtRawAmpersand(pair, pairs[at + 1], plan)) own.push([pair.key, { kind: 'raw-ampersand' }]);
      if (lacksScheme(pair, plan)) own.push([pair.key, { kind: 'no-scheme' }]);
      return own;
    }),
    ...overruled.map(({ key, recoveredAt = '' }): LinkWarning => [key, { kind: 'swallowed', mark: recoveredAt }]),
    ...swallowedByFragment(fragment).filter(([key]) => !inQuery.has(key)),
  ];
  const [, code, following] = /&(?:amp;)?(#\w+;)([^&]*)/.exec(query) ?? [];
  if (code) warnings.push([parsePair(following ?? '').key || '&', { kind: 'html-ampersand', mark: `&${code}` }]);

  const unique = new Map(warnings.map((warning) => [JSON.stringify(warning), warning]));
  return [...unique.values()].flatMap(([key, reason]): IssueData[] => {
    const [target] = prefixes.flatMap((prefix) => findTargets(stripScope(key, prefix), plan));
    // These two change how the keys after them are read, whoever's they are.
    if ((!target || target.isClosed) && reason.kind !== 'cut' && reason.kind !== 'html-ampersand') return [];
    const code = reason.kind === 'swallowed' ? 'swallowed' : 'spelling';
    return [{ severity: 'warning', code, source: 'url', key, ...(target && { path: target.path }), reason }];
  });
}

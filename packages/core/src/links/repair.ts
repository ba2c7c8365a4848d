// If a value is invalid only because `?`, `;` or `\` was typed instead of `&`, it is cut there. Text is never cut.
import { attempt } from '../issues/rejection.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { hasAny, type Pair, parsePair, SEPARATOR } from '../lookups/query-pairs.js';
import type { Plan } from '../resolver/model.js';
import type { Field } from '../schema/field.js';
import { getTypeParser } from '../types/built-in.js';
import type { TypeParser } from '../types/type.js';
import { findTargetsInAnyScope } from './targets.js';

interface RepairedPair extends Pair {
  /** The wrong separator after the pair. */
  cutAt?: string;
  /** The wrong separator before the pair. */
  recoveredAt?: string;
}

export interface Repaired {
  pairs: RepairedPair[];
  /** The recovered pairs that are ignored, because a correctly written pair sets the same setting. */
  overridden: RepairedPair[];
}

export const WRONG_SEPARATORS: readonly string[] = ['?', ';', '\\'];
/** A wrong separator at the end of a pair, or before text that may be a key. */
const CUT_POINT = /[?;\\](?=([^?;\\=]+)=|$)/g;
/** How many such characters a value, such as JSON, may itself contain. The limit keeps the running time linear. */
const MAX_TRIES = 8;

/** Returns a field's type parser or, for a list, that of its items. */
export function getItemParser(field: Field): TypeParser | undefined {
  const typeParser = getTypeParser(field);
  return typeParser?.item ? getTypeParser(typeParser.item(field)) : typeParser;
}

export const isText = ({ field }: LeafInfo): boolean => !field.of && !field.parser && !!getItemParser(field)?.freeText;

export const getLeaves = (key: string, plan: Plan): LeafInfo[] =>
  findTargetsInAnyScope(key, plan).flatMap(({ leaves }) => leaves);

export const isReadable = (text: string, leaves: LeafInfo[]): boolean =>
  leaves.some(({ parse }) => attempt((raw) => [parse(raw)], text));

function cut(typed: string, plan: Plan): RepairedPair[] {
  const whole = parsePair(typed);
  if (!hasAny(typed, WRONG_SEPARATORS)) return [whole];
  const marks = [...typed.matchAll(CUT_POINT)];
  if (marks.length === 0 || isReadable(whole.text, getLeaves(whole.key, plan))) return [whole];
  const valueStart = typed.search(/=|$/);
  const ends = marks
    .filter(
      ({ index, 1: key }) => index > valueStart && (!key || findTargetsInAnyScope(parsePair(key).key, plan).length > 0),
    )
    .map(({ index }) => index);

  const pairs: RepairedPair[] = [];
  let start = 0;
  const parsePairUpTo = (end: number) => ({
    ...parsePair(typed.slice(start, end)),
    ...(start && { recoveredAt: typed.charAt(start - 1) }),
  });
  let tries = 0;
  for (const end of ends) {
    const pair = parsePairUpTo(end);
    const nonTextLeaves = getLeaves(pair.key, plan).filter((leaf) => !isText(leaf));
    if (isReadable(pair.text, nonTextLeaves)) {
      pairs.push({ ...pair, cutAt: typed.charAt(end) });
      start = end + 1;
      tries = 0;
    } else if (++tries > MAX_TRIES) break;
  }
  return start < typed.length ? [...pairs, parsePairUpTo(typed.length)] : pairs;
}

/** Splits a query into pairs for one schema. `toQuery` encodes the wrong separators, so its output is never changed. */
export function repair(query: string, plan: Plan): Repaired {
  const written = query.split(SEPARATOR).filter(Boolean);
  if (!hasAny(query, WRONG_SEPARATORS)) return { pairs: written.map(parsePair), overridden: [] };
  const all = written.flatMap((typed) => cut(typed, plan));
  if (!all.some(({ recoveredAt }) => recoveredAt)) return { pairs: all, overridden: [] };
  const getSettingIds = ({ key }: Pair) =>
    findTargetsInAnyScope(key, plan).map(({ scope, path }) => `${scope} ${path}`);
  const correctIds = new Set(all.filter(({ recoveredAt }) => !recoveredAt).flatMap(getSettingIds));
  const overridden = new Set(
    all.filter((pair) => pair.recoveredAt && getSettingIds(pair).some((id) => correctIds.has(id))),
  );
  return { pairs: all.filter((pair) => !overridden.has(pair)), overridden: [...overridden] };
}

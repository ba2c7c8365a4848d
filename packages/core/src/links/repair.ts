// A value that is unreadable only because `?`, `;` or `\` was typed for `&` is cut there. Text is never cut.
import { attempt } from '../issues/rejection.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { hasAny, type Pair, parsePair, SEPARATOR } from '../lookups/query-pairs.js';
import type { Plan } from '../resolver/model.js';
import type { Field } from '../schema/field.js';
import { getTypeParser } from '../types/built-in.js';
import type { TypeParser } from '../types/type.js';
import { findTargetsInAnyScope } from './targets.js';

interface RepairedPair extends Pair {
  /** The stray mark that ended it. */
  cutAt?: string;
  /** The stray mark that stood before it. */
  recoveredAt?: string;
}

export interface Repaired {
  pairs: RepairedPair[];
  /** Recovered pairs that give way to one that is properly written. */
  overruled: RepairedPair[];
}

export const STRAY_MARKS: readonly string[] = ['?', ';', '\\'];
/** A mark at the end, or before what may be a key. */
const MARK = /[?;\\](?=([^?;\\=]+)=|$)/g;
/** The marks that one value may hold before the one that ends it, as JSON can. The bound keeps the time linear. */
const MAX_TRIES = 8;

/** How a field reads or, for a list, its items. */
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
  if (!hasAny(typed, STRAY_MARKS)) return [whole];
  const marks = [...typed.matchAll(MARK)];
  if (marks.length === 0 || isReadable(whole.text, getLeaves(whole.key, plan))) return [whole];
  const valueStart = typed.search(/=|$/);
  const ends = marks
    .filter(
      ({ index, 1: key }) => index > valueStart && (!key || findTargetsInAnyScope(parsePair(key).key, plan).length > 0),
    )
    .map(({ index }) => index);

  const pairs: RepairedPair[] = [];
  let start = 0;
  const pairTo = (end: number) => ({
    ...parsePair(typed.slice(start, end)),
    ...(start && { recoveredAt: typed.charAt(start - 1) }),
  });
  let tries = 0;
  for (const end of ends) {
    const pair = pairTo(end);
    const others = getLeaves(pair.key, plan).filter((leaf) => !isText(leaf));
    if (isReadable(pair.text, others)) {
      pairs.push({ ...pair, cutAt: typed.charAt(end) });
      start = end + 1;
      tries = 0;
    } else if (++tries > MAX_TRIES) break;
  }
  return start < typed.length ? [...pairs, pairTo(typed.length)] : pairs;
}

/** A query's pairs as one schema reads them. What the schema's own writer made has no stray mark, and stays as it is. */
export function repair(query: string, plan: Plan): Repaired {
  const written = query.split(SEPARATOR).filter(Boolean);
  if (!hasAny(query, STRAY_MARKS)) return { pairs: written.map(parsePair), overruled: [] };
  const all = written.flatMap((typed) => cut(typed, plan));
  if (!all.some(({ recoveredAt }) => recoveredAt)) return { pairs: all, overruled: [] };
  const settingsOf = ({ key }: Pair) => findTargetsInAnyScope(key, plan).map(({ scope, path }) => `${scope} ${path}`);
  const proper = new Set(all.filter(({ recoveredAt }) => !recoveredAt).flatMap(settingsOf));
  const overruled = new Set(all.filter((pair) => pair.recoveredAt && settingsOf(pair).some((one) => proper.has(one))));
  return { pairs: all.filter((pair) => !overruled.has(pair)), overruled: [...overruled] };
}

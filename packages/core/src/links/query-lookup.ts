import { REMARKS } from '../issues/wording.js';
import type { LookupObject } from '../lookups/lookup.js';
import { eachPair, hasAny, SEPARATOR } from '../lookups/query-pairs.js';
import { splitUrl } from '../lookups/split-url.js';
import { addTo, isObject, isRecord, isString } from '../plain-data.js';
import type { LayerLookup, Plan, PlannedLeaf } from '../resolver/model.js';
import type { Leaf } from '../schema/field.js';
import { readerOf } from '../types/built-in.js';
import { addText, emptyTexts, lastText, type QueryTexts } from './query-texts.js';
import { repair, STRAY_MARKS } from './repair.js';
import { slipsIn } from './slips.js';
import { listItemOf } from './targets.js';

/** A query string, an address, parsed parameters, or a record such as a server framework gives. */
export type QueryInput =
  string | URL | URLSearchParams | Readonly<Record<string, string | readonly string[] | null | undefined>>;

const MAX_LENGTH = 256 * 1024;
/** A stray mark or an index. Only a query that has one can read differently from schema to schema. */
const needsSchema = (query: string): boolean =>
  hasAny(query, STRAY_MARKS) || (hasAny(query, [']', '%']) && /\d(]|%5d)/i.test(query));

function partsOf(input: QueryInput): [base: string, query: string, fragment: string] {
  // An address or parsed parameters, from whichever realm, are read from their text.
  if (isString(input) || !isRecord(input)) return splitUrl(`${input}`);
  const pairs = Object.entries(input).flatMap(([key, value = []]) =>
    [value ?? ''].flat().map((one) => [key, isObject(one) ? JSON.stringify(one) : one]),
  );
  return ['', `${new URLSearchParams(pairs)}`, ''];
}

function textsAsTyped(query: string, leaves: readonly Leaf[] | undefined): QueryTexts {
  const texts = emptyTexts(leaves);
  eachPair(query, (key, text) => addText(texts, key, text));
  return texts;
}

function repairedTexts(query: string, plan: Plan): QueryTexts {
  const texts = emptyTexts();
  const items = [];
  for (const { key, text } of repair(query, plan).pairs) {
    const item = listItemOf(key, plan);
    if (item) items.push({ ...item, text });
    else addText(texts, key, text);
  }
  texts.items = new Map();
  for (const { list, text } of items.sort((a, b) => a.index - b.index)) {
    addText(texts, list, text);
    addTo(texts.items, list, text);
  }
  return texts;
}

/** The values in a link's query. */
export function queryLookup(input: QueryInput): LookupObject {
  const [, whole, fragment] = partsOf(input);
  const tooLong = whole.length > MAX_LENGTH;
  const query = tooLong ? '' : whole;
  const hasRawHash = query.includes('#');
  const byPlan = needsSchema(query) ? new WeakMap<Plan, QueryTexts>() : undefined;
  let asTyped: QueryTexts | undefined;

  function textsFor(leaf: PlannedLeaf | undefined, leaves?: readonly Leaf[]): QueryTexts {
    const plan = byPlan && leaf?.plan;
    if (!plan) {
      asTyped ??= textsAsTyped(hasRawHash ? query.replace(SEPARATOR, '&') : query, leaves);
      return asTyped;
    }
    const texts = byPlan.get(plan) ?? repairedTexts(query, plan);
    byPlan.set(plan, texts);
    return texts;
  }

  const lookup: LayerLookup = {
    source: 'url',
    loose: true,
    keys(leaves) {
      if (tooLong) throw new Error('the query is over 256 KiB');
      return textsFor(leaves?.at(-1), leaves).keys.values();
    },
    read(key, leaf, warn) {
      const { field } = leaf;
      const texts = textsFor(leaf);
      const last = lastText(texts, key);
      if (last === undefined) return undefined;
      if (hasRawHash && query.includes(`${key}=#`)) warn(REMARKS['raw-hash'], { kind: 'raw-hash' });
      const values = texts.earlier?.get(key);
      // An item with an index of its own is not split again.
      const items = texts.items?.get(key);
      if (items && items.length > (values?.length ?? 0) && readerOf(field)?.item && !field.parser) return items;
      if (values) {
        const type = readerOf(field);
        if (type?.repeated) return type.repeated([...values, last], field);
        if (values.some((value) => value !== last)) warn(REMARKS.repeated, { kind: 'repeated' });
      }
      return last.trim() || field.parser ? last : (readerOf(field)?.bare ?? last);
    },
    review: (plan, prefixes) => slipsIn(query, fragment.slice(0, MAX_LENGTH), plan, prefixes),
  };
  return lookup;
}

/** A link that may change. `current` gives the `queryLookup` of its present text. */
export function liveQueryLookup(current: () => LookupObject): LookupObject {
  const lookup: LayerLookup = {
    source: 'url',
    loose: true,
    keys: (leaves) => current().keys?.(leaves) ?? [],
    read: (key, leaf, warn) => current().read(key, leaf, warn),
    review: (plan, prefixes) => (current() as LayerLookup).review?.(plan, prefixes) ?? [],
  };
  return lookup;
}

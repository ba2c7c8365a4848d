import { REMARKS } from '../issues/wording.js';
import type { LookupObject } from '../lookups/lookup.js';
import { eachPair, hasAny, SEPARATOR } from '../lookups/query-pairs.js';
import { toQueryText } from '../lookups/query-text.js';
import { splitUrl } from '../lookups/split-url.js';
import { addTo, getOrCreate } from '../plain-data.js';
import type { LayerLookup, Plan, PlannedLeaf } from '../resolver/model.js';
import { getTypeParser } from '../types/built-in.js';
import { fillFromPlainLink } from './plain-link.js';
import { repair, STRAY_MARKS } from './repair.js';
import { listItemOf } from './targets.js';
import { findLinkWarnings } from './warnings.js';

/** A query string, an address, parsed parameters, or a record such as a server framework gives. */
export type QueryInput =
  string | URL | URLSearchParams | Readonly<Record<string, string | readonly string[] | null | undefined>>;

const MAX_LENGTH = 256 * 1024;
/** A stray mark or an index. Only a query that has one can read differently from schema to schema. */
const needsSchema = (query: string): boolean =>
  hasAny(query, STRAY_MARKS) || (hasAny(query, [']', '%']) && /\d(]|%5d)/i.test(query));

interface Params {
  last: Map<string, string>;
  /** For a repeated key, the values before its last. */
  earlier: Map<string, string[]>;
  /** The lists that are written item by item, as `key[0]`. */
  items?: Map<string, string[]>;
}

function add({ last, earlier }: Params, key: string, text: string): void {
  const before = last.get(key);
  if (before !== undefined) addTo(earlier, key, before);
  last.set(key, text);
}

function paramsAsTyped(query: string): Params {
  const params: Params = { last: new Map(), earlier: new Map() };
  eachPair(query, (key, text) => add(params, key, text));
  return params;
}

function repairedParams(query: string, plan: Plan): Params {
  const params = { last: new Map(), earlier: new Map(), items: new Map() };
  const items = [];
  for (const { key, text } of repair(query, plan).pairs) {
    const item = listItemOf(key, plan);
    if (item) items.push({ ...item, text });
    else add(params, key, text);
  }
  for (const { list, text } of items.sort((a, b) => a.index - b.index)) {
    add(params, list, text);
    addTo(params.items, list, text);
  }
  return params;
}

/** The values in a link's query. */
export function queryLookup(input: QueryInput): LookupObject {
  const [, whole, fragment] = splitUrl(toQueryText(input));
  const tooLong = whole.length > MAX_LENGTH;
  const query = tooLong ? '' : whole;
  const hasRawHash = query.includes('#');
  const byPlan = needsSchema(query) ? new WeakMap<Plan, Params>() : undefined;
  let asTyped: Params | undefined;

  function paramsFor(leaf: PlannedLeaf | undefined): Params {
    const plan = leaf?.plan;
    if (!byPlan || !plan) {
      asTyped ??= paramsAsTyped(hasRawHash ? query.replace(SEPARATOR, '&') : query);
      return asTyped;
    }
    return getOrCreate(byPlan, plan, () => repairedParams(query, plan));
  }

  const keys: LookupObject['keys'] = (leaves) => {
    if (tooLong) throw new Error('the query is over 256 KiB');
    return paramsFor(leaves?.at(-1)).last.keys();
  };

  const read: LookupObject['read'] = (key, leaf, warn) => {
    const { field } = leaf;
    const params = paramsFor(leaf);
    const last = params.last.get(key);
    if (last === undefined) return undefined;
    if (hasRawHash && query.includes(`${key}=#`)) warn(REMARKS['raw-hash'], { kind: 'raw-hash' });
    const values = params.earlier.get(key);
    // An item with an index of its own is not split again.
    const items = params.items?.get(key);
    if (items && items.length > (values?.length ?? 0) && getTypeParser(field)?.item && !field.parser) return items;
    if (values) {
      const type = getTypeParser(field);
      if (type?.repeated) return type.repeated([...values, last], field);
      if (values.some((value) => value !== last)) warn(REMARKS.repeated, { kind: 'repeated' });
    }
    return last.trim() || field.parser ? last : (getTypeParser(field)?.bare ?? last);
  };

  const lookup: LayerLookup = {
    source: 'url',
    loose: true,
    keys,
    read,
    '~fill'(layer) {
      // A copy of this lookup with a `keys` or `read` of its own must be asked through those.
      const isUnchanged = layer.lookup.keys === keys && layer.lookup.read === read;
      return isUnchanged && !tooLong && !hasRawHash && !byPlan && fillFromPlainLink(layer, query);
    },
    review: (plan, prefixes) => findLinkWarnings(query, fragment.slice(0, MAX_LENGTH), plan, prefixes),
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

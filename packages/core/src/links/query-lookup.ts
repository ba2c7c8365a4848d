import { REMARKS } from '../issues/wording.js';
import { defineLookup } from '../lookups/define-lookup.js';
import type { LookupObject } from '../lookups/lookup.js';
import { type OpenLookup, openLookup, type SchemaView, type Warn } from '../lookups/open-lookup.js';
import { assertAwaited, isPromise } from '../lookups/promise.js';
import { eachPair, hasAny } from '../lookups/query-pairs.js';
import { toQueryText } from '../lookups/query-text.js';
import { splitUrl } from '../lookups/split-url.js';
import { addTo, getOrCreate } from '../plain-data.js';
import type { Plan } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import type { Field, Schema } from '../schema/field.js';
import { getTypeParser } from '../types/built-in.js';
import { repair, WRONG_SEPARATORS } from './repair.js';
import { parseListItemKey } from './targets.js';
import { findLinkWarnings } from './warnings.js';

/** A query string, a URL, parsed parameters, or a record of parameters such as server frameworks provide. */
export type QueryInput =
  string | URL | URLSearchParams | Readonly<Record<string, string | readonly string[] | null | undefined>>;

const MAX_LENGTH = 256 * 1024;
/**
 * Only a query that contains a wrong separator, a raw `#` or an index needs the slower parser, which uses the schema.
 */
const needsRepair = (query: string): boolean =>
  hasAny(query, WRONG_SEPARATORS) || query.includes('#') || (hasAny(query, [']', '%']) && /\d(]|%5d)/i.test(query));

interface Params {
  last: Map<string, string>;
  /** For a repeated key, all its values except the last. */
  earlier: Map<string, string[]>;
  /** The lists that are written item by item, as `key[0]`. */
  items?: Map<string, string[]>;
  /** The keys whose value contains an unencoded `#`. */
  rawHashKeys?: Set<string>;
}

function add({ last, earlier }: Params, key: string, text: string): void {
  const before = last.get(key);
  if (before !== undefined) addTo(earlier, key, before);
  last.set(key, text);
}

function parseParams(query: string): Params {
  const params: Params = { last: new Map(), earlier: new Map() };
  eachPair(query, (key, text) => add(params, key, text));
  return params;
}

function parseAndRepairParams(query: string, plan: Plan): Params {
  const params = { last: new Map(), earlier: new Map(), items: new Map(), rawHashKeys: new Set<string>() };
  const items = [];
  for (const { typed, key, text } of repair(query, plan).pairs) {
    const item = parseListItemKey(key, plan);
    if (typed.includes('#')) params.rawHashKeys.add(item?.list ?? key);
    if (item) items.push({ ...item, text });
    else add(params, key, text);
  }
  for (const { list, text } of items.sort((a, b) => a.index - b.index)) {
    add(params, list, text);
    addTo(params.items, list, text);
  }
  return params;
}

function readParam(params: Params, key: string, field: Field, warn: Warn): unknown {
  const last = params.last.get(key);
  if (last === undefined) return undefined;
  const earlier = params.earlier.get(key);
  // An item that has its own index is not split again.
  const items = params.items?.get(key);
  if (items && items.length > (earlier?.length ?? 0) && getTypeParser(field)?.item && !field.parser) return items;
  if (earlier) {
    const type = getTypeParser(field);
    if (type?.repeated) return type.repeated([...earlier, last], field);
    if (earlier.some((value) => value !== last)) warn(REMARKS.repeated, { kind: 'repeated' });
  }
  return last.trim() || field.parser ? last : (getTypeParser(field)?.bare ?? last);
}

/** Returns a lookup that reads settings from a query string. */
export function queryLookup(input: QueryInput): LookupObject {
  // Next.js logs or throws when the properties of an un-awaited `searchParams` are read.
  const [, whole, fragment] = splitUrl(isPromise(input) ? '' : toQueryText(input));
  const isTooLong = whole.length > MAX_LENGTH;
  const query = isTooLong ? '' : whole;
  const paramsBySchema = needsRepair(query) ? new WeakMap<Schema, Params>() : undefined;
  let paramsForAnySchema: Params | undefined;

  function getParams(schema: Schema): Params {
    if (paramsBySchema) return getOrCreate(paramsBySchema, schema, () => parseAndRepairParams(query, getPlan(schema)));
    paramsForAnySchema ??= parseParams(query);
    return paramsForAnySchema;
  }

  function open({ schema }: SchemaView): OpenLookup {
    const params = getParams(schema);
    return {
      keys() {
        assertAwaited(input);
        if (isTooLong) throw new Error('the query is over 256 KiB');
        return params.last.keys();
      },
      read(key, { field }, warn) {
        if (params.rawHashKeys?.has(key)) warn(REMARKS['raw-hash'], { kind: 'raw-hash' });
        return readParam(params, key, field, warn);
      },
      findWarnings: (scopes) => findLinkWarnings(query, fragment.slice(0, MAX_LENGTH), getPlan(schema), scopes),
    };
  }

  return defineLookup({ source: 'url', loose: true, open });
}

/** A lookup for a link that may change. `current` returns the `queryLookup` for the link as it is now. */
export function liveQueryLookup(current: () => LookupObject): LookupObject {
  return defineLookup({ source: 'url', loose: true, version: current, open: (view) => openLookup(current(), view) });
}

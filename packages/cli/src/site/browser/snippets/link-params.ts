// Reduces the editor's URL to the parameters that set something. They keep their keys, so a list is still edited by id,
// index and order, and what a link cannot spell out, such as an inline image, is not lost.
import { explain, type LookupObject, queryLookup, type Schema } from '@unmarshal/core';
import { editUrl, encodeQueryEnd, encodeRecordPairs, type LinkParam, readParams, same } from '@unmarshal/core/internal';

/** Returns the query with its `?`, or `''` if it is empty. */
export function toSearch(params: readonly LinkParam[]): string {
  const query = encodeRecordPairs(
    params.map(({ key, text }) => [key, text]),
    '',
  );
  return query && `?${encodeQueryEnd(query)}`;
}

/** Returns the parameters that a snippet needs, without secrets. A default value stays, since it may matter. */
export function getLinkParams(href: string, schema: Schema, lowerLookups: LookupObject[]): LinkParam[] {
  const explainParams = (params: LinkParam[]) => explain([queryLookup(toSearch(params)), ...lowerLookups], schema);
  const all = readParams(editUrl(href, schema, { remove: ({ secret }) => secret }), schema);
  const { config, issues, origins } = explainParams(all);
  const usedKeys = new Set(Object.values(origins).map(({ key }) => key));
  const rejectedKeys = new Set(
    issues
      .filter(({ severity, code }) => severity === 'error' || code === 'not-allowed')
      .flatMap(({ key, others = [] }) => [key, ...others.map((other) => other.key)]),
  );
  const accepted = all.filter(({ key }) => !rejectedKeys.has(key) || usedKeys.has(key));
  // A rejected value can still have an effect. For example, it may be the key that adds a record.
  return accepted.length === all.length || same(explainParams(accepted).config, config) ? accepted : all;
}

// Reduces the editor's URL to the parameters that set something. They keep their keys, so a list is still edited by id,
// index and order, and what a link cannot spell out, such as an inline image, is not lost.
import { explain, type LookupObject, queryLookup, type Schema } from '@unmarshal/core';
import { editUrl, same } from '@unmarshal/core/internal';

export interface LinkParam {
  key: string;
  text: string;
  /** The setting's path, with the link's name for each record: `plans.pro.price`. */
  path: string;
}

/** Returns the schema's parameters without its secrets. A key that sets several settings is listed for each. */
export function readParams(href: string, schema: Schema): LinkParam[] {
  const withoutSecrets = editUrl(href.replace(/^[^?#]*(?=#|$)/, '$&?'), schema, { remove: ({ secret }) => secret });
  let found: LinkParam[] = [];
  editUrl(withoutSecrets, schema, {
    getExtraPairs(params) {
      found = params;
      return [];
    },
  });
  return found;
}

/** Returns the query with its `?`, or `''` if it is empty. */
export function toSearch(params: readonly LinkParam[], schema: Schema): string {
  const firstPaths = new Map([...params].reverse().map(({ key, path }) => [key, path]));
  const once = params.filter(({ key, path }) => firstPaths.get(key) === path);
  return editUrl('?', schema, { getExtraPairs: () => once.map(({ key, text }) => [key, text]) });
}

/** Returns the parameters that a snippet needs. A value that equals its default stays, since it may still matter. */
export function getLinkParams(href: string, schema: Schema, samples: LookupObject): LinkParam[] {
  const explainParams = (params: LinkParam[]) => explain([queryLookup(toSearch(params, schema)), samples], schema);
  const all = readParams(href, schema);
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

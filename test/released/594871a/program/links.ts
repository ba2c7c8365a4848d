import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { explain, propsLookup, queryLookup, type Schema } from '@unmarshal/core';
import { urlLookup } from '@unmarshal/react';
import { explainWithHook } from './hooks.js';
import { print, summarize } from './print.js';
import { banner, pricing, type TableProps, table } from './schema.js';

const linksIn = (name: string): string[] => readFileSync(`links/${name}.txt`, 'utf8').trimEnd().split('\n');

print('no link', explain([], table).config);

const schemas: Record<string, Schema> = {
  written: table,
  panel: table,
  typed: table,
  namespaced: pricing,
  flat: banner,
};
for (const [name, schema] of Object.entries(schemas)) {
  for (const link of linksIn(name)) {
    const result = summarize(explain(queryLookup(link), schema), schema);
    print(`${name}: ${link}`, result);
    const inHook = explainWithHook(urlLookup({ initial: link }), schema);
    if (!isDeepStrictEqual(inHook, result)) print(`${name}: ${link} reads differently through urlLookup`, inHook);
  }
}

for (const link of linksIn('scoped')) {
  const schema = link.includes('pricing') ? pricing : table;
  for (const scopes of [[], ['hero'], ['hero', 'west-wing']]) {
    print(`scoped: ${link} in [${scopes}]`, explainWithHook(urlLookup({ initial: link }), schema, scopes));
  }
}

const props: TableProps = {
  theme: 'dark',
  seats: { max: 5 },
  plans: [{ name: 'Solo', price: 5, tiers: [{ seats: 2 }] }],
};
for (const link of linksIn('over-props')) {
  print(`over props: ${link}`, explainWithHook(urlLookup({ initial: link }), table, [], propsLookup(props)));
}

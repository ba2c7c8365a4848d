import { readFileSync } from 'node:fs';
import { explain, queryLookup } from '@unmarshal/core';
import { ConfigProvider, urlLookup, useExplain } from '@unmarshal/react';
import type { ReactElement } from 'react';
import { renderToString } from 'react-dom/server';
import { print } from './print.js';
import { type CardConfig, card } from './schema.js';

const { config: defaults } = explain([], card);
print('no link', defaults);

/** What differs from the config that no link gives. */
function changesIn(config: CardConfig): object {
  const names = Object.keys(card) as (keyof CardConfig)[];
  const changed = names.filter((name) => JSON.stringify(config[name]) !== JSON.stringify(defaults[name]));
  return Object.fromEntries(changed.map((name) => [name, config[name] === undefined ? '(unset)' : config[name]]));
}

function Card({ onRead }: { onRead(config: CardConfig): void }): null {
  onRead(useExplain(card).config);
  return null;
}

function inScopes(link: string, scopes: string[], onRead: (config: CardConfig) => void): ReactElement {
  let tree: ReactElement = <Card onRead={onRead} />;
  for (const scope of [...scopes].reverse()) tree = <ConfigProvider scope={scope}>{tree}</ConfigProvider>;
  return <ConfigProvider overrides={urlLookup({ initial: link })}>{tree}</ConfigProvider>;
}

const linksIn = (file: string): string[] => readFileSync(file, 'utf8').trimEnd().split('\n');

for (const link of [...linksIn('links/written.txt'), ...linksIn('links/typed.txt')]) {
  const { config, issues } = explain(queryLookup(link), card);
  const refused = issues.filter(({ severity }) => severity === 'error').map(({ key }) => key);
  print(link, refused.length > 0 ? { ...changesIn(config), '(refused)': refused } : changesIn(config));
}

for (const link of linksIn('links/scoped.txt')) {
  for (const scopes of [[], ['sales'], ['sales', 'q1'], ['side-bar'], ['cell-1-12']]) {
    renderToString(inScopes(link, scopes, (config) => print(`${link} in [${scopes}]`, changesIn(config))));
  }
}

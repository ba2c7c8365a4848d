import { type Issue, objectLookup } from '@unmarshal/core';
import { attributeLookup, defineElement, type ElementOptions } from '@unmarshal/react/element';
import { act, type ReactElement } from 'react';
import { changesIn, issueData, print, printExplained } from './print.js';
import { pricing, type TableConfig } from './schema.js';

let received: object | undefined;
function Pricing(config: TableConfig & { onPick?: () => void }): ReactElement {
  received = { changes: changesIn(config, pricing), onPick: typeof config.onPick };
  return <p>{config.title}</p>;
}

const issues: object[] = [];
const options: ElementOptions = {
  lookup: objectLookup({ pricing: { fade: '1s', seats: { max: 9 } } }),
  shadow: true,
  onIssue: (issue: Issue, { localName }: HTMLElement) => issues.push({ localName, ...issueData(issue) }),
};
defineElement('my-pricing', Pricing, pricing, options);

await act(async () => {
  document.body.innerHTML = `<my-pricing data-title="Q&amp;A" compact min-seats="2" head.size="32" width="12pz" endpoint="/v2"
    plans='[{"name":"A"}]' plans.0.is-featured plans.1.price="5"></my-pricing>`;
});
const element = document.body.firstElementChild as HTMLElement;
print('attributes', [received, element.shadowRoot?.querySelector('p')?.textContent, issues]);

const lookup = attributeLookup(element);
printExplained('attributeLookup', lookup, pricing);
printExplained(
  'a copy of attributeLookup',
  { ...lookup, read: (key, leaf, warn) => (leaf.field.name === 'title' ? 'Mine' : lookup.read(key, leaf, warn)) },
  pricing,
);
print(
  'locate',
  ['text_color', 'textColor', 'style'].map((key) => lookup.locate?.(key)?.key),
);

await act(async () => {
  element.setAttribute('theme', 'dark');
  element.removeAttribute('compact');
});
print('changed attributes', received);

await act(async () => void Object.assign(element, { seats: { min: 3 }, plans: [{ name: 'Property' }], onPick() {} }));
print('properties', received);
await act(async () => element.remove());

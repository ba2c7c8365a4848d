// A site with a store. Each component prints its props, and the page logs each text that was ever rendered.
import { builder as b, records } from '@unmarshal/core';
import { configurable } from '@unmarshal/react';
import { createElement } from 'react';

function Props(props) {
  const text = JSON.stringify(props);
  globalThis.rendered = [...(globalThis.rendered ?? []), text];
  return createElement('output', null, text);
}

export const Plans = configurable(Props, {
  title: b.string('title', { label: 'Title' }),
  size: b.number('size', { label: 'Size' }),
  plans: records('plans', { id: b.string('id'), price: b.number('price', { label: 'Price' }) }, { id: 'id' }),
});

/** It shares the key `size` with Plans, and has a key `saved` of its own. */
export const Badge = (props) => createElement(Props, props);
export const badgeSchema = {
  size: b.string('size', { label: 'Size', defaultValue: 'small' }),
  saved: b.number('saved', { label: 'Amount saved', defaultValue: 0 }),
};

/** Its key looks like a misspelling of `saved`. */
export const Score = configurable(Props, { saves: b.number('saves', { label: 'Saves' }) });

export const sampleProps = { Plans: { title: 'Sample', plans: [{ id: 'free', price: 0, sku: 1 }] } };

export const siteMessages = { savedName: 'Gespeicherter Name' };

export { store } from '../src/chart/site.ts';

// A page with a panel, a `configurable` component, a `useProps` component and a store that merges `changes`.
import { act, render } from '@testing-library/react';
import { remoteLookup } from '@unmarshal/core';
import { uncheckedPropsLookup } from '@unmarshal/core/internal';
import { ConfigProvider, configurable, propsLookup, urlLookup, useProps } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { click } from './panel.tsx';

export function merge(stored, changes) {
  return Object.fromEntries(Object.entries({ ...stored, ...changes }).filter(([, value]) => value !== null));
}

function Hooked({ schema, props, page }) {
  [page.config] = useProps(schema, props);
  return null;
}

/**
 * `page.mode` decides what a save does: `prompt` stores and refreshes, `late` only stores, `failing` rejects, and `held`
 * waits for `page.held`. While `page.isStale`, loads keep returning the values that they last returned.
 */
export async function showPage(schema, options = {}) {
  const {
    stored = {},
    props = {},
    query = '',
    flags = [],
    scope,
    isUnchecked,
    isBelowProps,
    mode = 'prompt',
  } = options;
  const page = { stored, mode, isStale: false, calls: [], held: [] };
  let served = stored;
  const saved = remoteLookup(async () => {
    if (!page.isStale) served = page.stored;
    return structuredClone(served);
  });
  await saved.ready;
  page.refresh = () => act(() => saved.refresh());
  page.save = () => act(async () => click('Save'));
  page.changes = () => page.calls.at(-1).changes;

  async function onSave(values, changes) {
    page.calls.push({ values, changes });
    if (page.mode === 'failing') throw new Error('offline');
    if (page.mode === 'held') await new Promise((resolve) => page.held.push(resolve));
    page.stored = merge(page.stored, changes);
    if (page.mode === 'prompt') await saved.refresh();
  }
  const Wrapped = configurable((received) => {
    page.wrapped = received;
    return null;
  }, schema);
  history.pushState(null, '', `/?${query}`);
  render(
    <ConfigProvider
      overrides={isBelowProps ? urlLookup() : [urlLookup(), saved]}
      lookup={isBelowProps ? [saved, flags] : flags}
      scope={scope}
      onIssue={() => {}}
    >
      <Wrapped {...props} />
      <Hooked schema={schema} props={props} page={page} />
      <ConfigPanel schema={schema} lookup={(isUnchecked ? uncheckedPropsLookup : propsLookup)(props)} onSave={onSave} />
    </ConfigProvider>,
  );
  return page;
}

export async function readBack(values) {
  const lookup = remoteLookup(() => values);
  await lookup.ready;
  return lookup;
}

export const status = () => document.querySelector('.um-foot [role=status]').textContent;
export const footer = () => document.querySelector('.um-foot').textContent;

/** Clicks a card's `up`, `down`, `duplicate` or `remove` button. */
export function clickTool(path, index, tool) {
  const card = document.querySelectorAll(`[data-path="${path}"] > .um-control > .um-cards > .um-card`)[index];
  act(() => card.querySelector(`[data-tool=${tool}]`).click());
}

/** Does to the page what Back does, without waiting for jsdom's history. */
export function goBackTo(search) {
  act(() => {
    history.replaceState(null, '', `/${search}`);
    window.dispatchEvent(new PopStateEvent('popstate'));
  });
}

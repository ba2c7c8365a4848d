// @vitest-environment jsdom
// Works the real panel at random, beside a model of what the user meant.
import { act, cleanup, fireEvent } from '@testing-library/react';
import { builder as b, image, propsLookup, records, sdkLookup, unmarshal } from '@unmarshal/core';
import fc from 'fast-check';
import { createElement } from 'react';
import { afterEach, expect, test } from 'vitest';
import { row, type } from '../../../test/panel.tsx';
import { clickTool, footer, goBackTo, readBack, showPage } from '../../../test/saving.tsx';
import { rest } from '../../../test/write-clock.ts';

afterEach(cleanup);

const RUNS = Number(process.env.FUZZ_RUNS ?? 6);
const members = {
  slug: b.string('slug', { sources: ['props', 'sdk'] }),
  price: b.number('price'),
  note: b.string('note', { tags: ['internal'] }),
  logo: image('logo'),
  token: b.string('token', { secret: true }),
};
const createSchema = (options) => ({
  title: b.string('title'),
  radius: b.number('radius'),
  kind: b.string('kind'),
  gap: b.number('gap'),
  plans: records('plans', members, options),
});
const PLAIN = ['a', 'b', 'c'].map((slug, price) => ({ slug, price, note: `note ${slug}` }));
const logo = 'data:image/png;base64,AAAA';
const RICH = PLAIN.map((plan) => ({ ...plan, logo, token: 'hush', icon: createElement('b'), onPick() {} }));
const OWN = PLAIN.map((plan) => ({ ...plan, logo, extra: plan.slug }));
const flags = sdkLookup({ get: (key) => ({ kind: 'flag' })[key] });

const position = fc.nat(4);
const step = fc.oneof(
  fc.tuple(fc.constantFrom('title', 'radius'), fc.nat(3)),
  fc.tuple(fc.constant('price'), position, fc.nat(9)),
  { arbitrary: fc.tuple(fc.constantFrom('down', 'down', 'remove', 'duplicate', 'add'), position), weight: 3 },
  fc.tuple(fc.constantFrom('back', 'refresh')),
  { arbitrary: fc.tuple(fc.constant('save'), fc.constantFrom('prompt', 'late', 'failing', 'held')), weight: 2 },
);

const pick = (record, names) =>
  Object.fromEntries(names.flatMap((name) => (name in record ? [[name, record[name]]] : [])));
const declared = (plans) => plans.map((plan) => pick(plan, Object.keys(members)));

async function run(schema, { props, stored, plans }, isUnchecked, steps) {
  const page = await showPage(schema, {
    props: { gap: 7, ...props },
    stored: { other: 1, ...stored },
    flags,
    isUnchecked,
  });
  page.isStale = true;
  let model = { title: undefined, radius: undefined, plans };
  /** The earlier entries that Back may return to, each with its model if nothing has been saved since. */
  let entries = [];

  function check() {
    const expected = { ...model, kind: 'flag', gap: 7 };
    expect(page.config).toEqual({ ...expected, plans: declared(model.plans) });
    expect(page.wrapped).toEqual({ ...expected, plans: stored ? declared(model.plans) : model.plans });
  }
  function edit(change, action) {
    entries.push([location.search, model]);
    model = { ...model, ...change };
    action();
  }
  async function settle() {
    page.mode = 'late';
    await act(async () => page.held.pop()?.());
  }
  async function refresh() {
    page.isStale = false;
    await page.refresh();
    page.isStale = true;
  }
  async function save(mode) {
    await settle();
    Object.assign(page, { mode, isStale: mode !== 'prompt' });
    await page.save();
    page.isStale = true;
  }

  for (const [name, argument, value] of steps) {
    const list = model.plans;
    if (list.length === 0) break;
    const at = argument % list.length;
    const tool = (next) => edit({ plans: next }, () => clickTool('plans', at, name));
    if (name === 'title') edit({ title: `t${argument}` }, () => type(name, `t${argument}`));
    if (name === 'radius') edit({ radius: argument }, () => type(name, `${argument}`));
    if (name === 'price') {
      for (const fold of row('plans').querySelectorAll('[aria-expanded=false]')) fireEvent.click(fold);
      edit({ plans: list.with(at, { ...list[at], price: value }) }, () => type(`plans.${at}.price`, `${value}`));
    }
    if (name === 'down' && at + 1 < list.length) tool(list.toSpliced(at, 2, list[at + 1], list[at]));
    if (name === 'remove' && list.length > 1) tool(list.toSpliced(at, 1));
    if (name === 'duplicate') tool(list.toSpliced(at, 0, list[at]));
    if (name === 'add')
      edit({ plans: [...list, {}] }, () => fireEvent.click(row('plans').querySelector('[data-tool=add]')));
    if (name === 'save') await save(argument);
    if (name === 'refresh') await settle().then(refresh);
    if (name === 'save' || name === 'refresh') entries = entries.map(([search]) => [search]);
    if (name === 'back' && entries.length > 0) {
      const [search, earlier] = entries.pop();
      if (!earlier) await settle().then(refresh).then(rest);
      goBackTo(search);
      await rest();
      // Saved values show through an entry from before the save, but each record must still be whole.
      const toWhole = ({ slug, price }) => ({ ...plans.find((plan) => plan.slug === slug), price });
      model = earlier ?? { ...pick(page.config, ['title', 'radius']), plans: page.config.plans.map(toWhole) };
    }
    fireEvent.blur(row('title').querySelector('input'));
    await rest();
    check();
  }

  await save('prompt');
  await refresh();
  await rest();
  check();
  expect([location.search, footer()]).toEqual(['', expect.stringMatching(/Saved|No changes to save/)]);
  // The store has the user's edits and its own values, and nothing of the flag, the props or the secrets.
  const { title, radius, other, ...others } = page.stored;
  expect({ title, radius, other }).toEqual({ title: model.title, radius: model.radius, other: 1 });
  expect(Object.keys(others).filter((key) => !key.startsWith('plans'))).toEqual([]);
  expect(JSON.stringify(page.calls)).not.toContain('hush');
  if (stored) expect(others).toEqual({ plans: model.plans });
  const fresh = unmarshal([await readBack(page.stored), propsLookup({ plans: PLAIN })], schema);
  expect(fresh.plans.map(({ price }) => price)).toEqual(model.plans.map(({ price }) => price));
}

test.each([
  ['plain props', { props: { plans: PLAIN }, plans: PLAIN }],
  ['props that a store cannot hold', { props: { plans: RICH }, plans: RICH }],
  ['the store', { stored: { plans: OWN }, plans: OWN }],
])('with a list from %s, only what the user touched changes', { timeout: 600_000 }, async (_, start) => {
  const steps = fc.array(step, { minLength: 1, maxLength: 14, size: 'max' });
  const property = fc.asyncProperty(fc.boolean(), fc.boolean(), steps, async (hasId, isUnchecked, given) => {
    try {
      await run(createSchema(hasId ? { id: 'slug' } : undefined), start, isUnchecked, given);
    } finally {
      cleanup();
      sessionStorage.clear();
      await rest();
    }
  });
  await fc.assert(property, { seed: 22, numRuns: RUNS });
});

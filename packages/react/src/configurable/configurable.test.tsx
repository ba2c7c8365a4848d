// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { builder as b, day, defineSchema, objectLookup, queryLookup, records, sdkLookup } from '@unmarshal/core';
import { ConfigProvider, configurable } from '@unmarshal/react';
import { Component, createRef, forwardRef, memo, StrictMode, useEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

/** A link that the test can change. */
function createLink(query = '') {
  const listeners = new Set();
  let current = queryLookup(query);
  return {
    source: 'url',
    loose: true,
    keys: (leaves) => current.keys(leaves),
    read: (...args) => current.read(...args),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    go: (next) =>
      act(() => {
        current = queryLookup(next);
        for (const listener of listeners) listener();
      }),
  };
}

const plan = { name: b.string('name'), price: b.number('price', { defaultValue: 5 }) };
const fields = {
  title: b.string('title', { defaultValue: 'Hello' }),
  open: b.boolean('open', { defaultValue: false }),
  variant: b.string('variant', { of: ['solid', 'ghost'], defaultValue: 'solid' }),
  axis: b.holder({
    min: b.number('min', { defaultValue: 0 }),
    max: b.number('max'),
    side: b.string('side', { of: ['left', 'right'] }),
    ticks: b.holder({ count: b.number('ticks') }),
  }),
  plans: records('plans', plan, { defaultValue: [{ name: 'Free', checkoutId: 'free_1' }], minItems: 1 }),
};

/** Renders a wrapped component, and returns the props that it has received. */
function mount(props, providerProps, schema = fields, options = undefined) {
  const seen = [];
  const Wrapped = configurable((received) => void seen.push(received), schema, options);
  const issues = [];
  const tree = (next) => (
    <ConfigProvider onIssue={(issue) => issues.push(issue.message)} {...providerProps}>
      <Wrapped {...next} />
    </ConfigProvider>
  );
  const { rerender } = render(tree(props));
  return { seen, issues, last: () => seen.at(-1), update: (next) => rerender(tree(next)) };
}

const over = (query) => ({ overrides: queryLookup(query) });
const under = (query) => ({ lookup: queryLookup(query) });

describe('the props', () => {
  test('arrive as they are, with no default, check or issue', () => {
    const warn = vi.spyOn(console, 'warn');
    const props = { title: <em>Hi</em>, variant: null, axis: null, plans: [], extra: undefined };
    const { last, issues } = mount(props, over('utm_source=mail'));
    expect([last(), issues, warn.mock.calls]).toStrictEqual([props, [], []]);
  });

  test('lose to overrides and win over a lookup, even if they are null', () => {
    const query = 'title=Link&variant=ghost&open&min=3';
    const props = { title: 'Own', variant: null, open: undefined, axis: null };
    expect(mount(props, under(query)).last()).toStrictEqual({ ...props, open: true });
    expect(mount(props, over(query)).last()).toStrictEqual({
      title: 'Link',
      variant: 'ghost',
      open: true,
      axis: { min: 3 },
    });
  });

  test('are followed between undefined and null', () => {
    for (const query of ['title=Link', 'title=Link&plans.0.price=1']) {
      const { last, update } = mount({}, under(query));
      update({ title: null });
      expect(last().title).toBe(null);
      update({});
      expect(last().title).toBe('Link');
    }
  });

  test('stay when a link’s value is invalid', () => {
    const { last, issues } = mount({ variant: 'solid' }, over('variant=loud&max=x'));
    expect(last()).toStrictEqual({ variant: 'solid' });
    expect(issues[0]).toContain('Using the value from props, "solid"');
  });

  test('keep an SDK from being asked for what they set', () => {
    const get = vi.fn((key) => (key === 'open' ? true : undefined));
    expect(mount({ title: 'Own' }, { lookup: sdkLookup({ get }) }).last()).toStrictEqual({ title: 'Own', open: true });
    expect(get).not.toHaveBeenCalledWith('title');
  });

  test('are read under a namespace and a scope, by key and by path', () => {
    const overrides = [queryLookup('title=No&hero.card.title=Yes'), objectLookup({ card: { axis: { max: 9 } } })];
    const { last } = mount({ axis: {} }, { overrides, scope: 'hero' }, fields, { namespace: 'card' });
    expect(last()).toStrictEqual({ title: 'Yes', axis: { max: 9 } });
  });
});

describe('a member from a link', () => {
  test('keeps the other members of a holder, and adds no default', () => {
    const axis = { format: () => '', ticks: { size: 2 } };
    const { last } = mount({ axis }, under('max=9'));
    expect(last().axis).toStrictEqual({ ...axis, max: 9 });
    expect(last().axis.ticks).toBe(axis.ticks);
    expect(axis).not.toHaveProperty('max');
  });

  test('keeps the class of a holder', () => {
    class Axis {
      get min() {
        return 1;
      }
    }
    const { axis } = mount({ axis: new Axis() }, under('min=5&max=9')).last();
    expect([axis instanceof Axis, axis.min, axis.max]).toEqual([true, 1, 9]);
  });

  test('brings the defaults of a holder that did not exist, and nothing for the members that have none', () => {
    expect(mount({}, under('max=9')).last()).toStrictEqual({ axis: { min: 0, max: 9 } });
  });

  test('copies only its own record', () => {
    const plans = [
      { name: <b>Free</b> },
      { name: 'Pro', checkoutId: 'pro_1', image: 'data:image/png;base64,AA' },
      null,
    ];
    const received = mount({ plans }, over('plans.1.price=39&plans.3.name=Team')).last().plans;
    expect(received).toStrictEqual([plans[0], { ...plans[1], price: 39 }, null, { name: 'Team', price: 5 }]);
    expect(received[0]).toBe(plans[0]);
  });

  test('edits the default list if there is no prop', () => {
    expect(mount({}, under('plans.0.name=Zero')).last().plans).toStrictEqual([
      { name: 'Zero', price: 5, checkoutId: 'free_1' },
    ]);
  });

  test('is never one that the schema does not declare', () => {
    const json = encodeURIComponent('[{"name":"A","checkoutId":"mine"}]');
    expect(mount({}, under(`plans=${json}`)).last().plans).toStrictEqual([{ name: 'A', price: 5 }]);
  });

  test('gives copies that keep their identity until they change', () => {
    const props = { axis: { min: 1 }, plans: [{ name: 'A' }, { name: 'B' }] };
    const { last, update } = mount(props, over('max=9&plans.0.price=1'));
    const before = last();
    update({ ...props, title: 'New' });
    expect(last().axis).toBe(before.axis);
    expect(last().plans).toBe(before.plans);
    const plans = [props.plans[0], { name: 'B' }];
    update({ ...props, plans });
    expect(last().plans[0]).toBe(before.plans[0]);
    expect(last().plans[1]).toBe(plans[1]);
  });
});

describe('with defineSchema', () => {
  const schema = defineSchema(
    {
      theme: b.string('theme', { of: ['light', 'dark'] }),
      color: b.color('color'),
      min: b.number('min', { defaultValue: 0 }),
      max: b.number('max', { defaultValue: 9 }),
    },
    {
      presets: { theme: { dark: { color: 'white' } } },
      rules: [{ on: ['min', 'max'], check: ({ min, max }) => min < max }],
    },
  );

  test('a preset is selected by a prop or by a link, and a prop wins over it', () => {
    expect(mount({ theme: 'dark' }, {}, schema).last()).toStrictEqual({ theme: 'dark', color: 'white' });
    expect(mount({}, under('theme=dark'), schema).last()).toStrictEqual({ theme: 'dark', color: 'white' });
    expect(mount({ color: null }, under('theme=dark'), schema).last()).toStrictEqual({ theme: 'dark', color: null });
  });

  test('a rule ignores a link’s value, and never a prop', () => {
    const alone = mount({ min: 20 }, {}, schema);
    expect([alone.last(), alone.issues]).toStrictEqual([{ min: 20 }, []]);
    const linked = mount({ min: 5 }, under('max=2'), schema);
    expect([linked.last(), linked.issues.length]).toStrictEqual([{ min: 5 }, 1]);
  });

  test('computed defaults work with no provider, also in records, and see a converted prop', () => {
    const seen = [];
    const rows = defineSchema(
      { start: day('start'), label: b.string('label') },
      { defaults: { label: ({ start }) => start } },
    );
    const Wrapped = configurable((props) => void seen.push(props), { rows: records('rows', rows) });
    const start = new Date(2026, 0, 15, 12);
    render(<Wrapped rows={[{ start }, { label: 'Own' }]} />);
    expect(seen.at(-1)).toStrictEqual({ rows: [{ start, label: '2026-01-15' }, { label: 'Own' }] });
  });
});

describe.each([
  ['function', ({ title = 'Own', ref }) => <input ref={ref} aria-label={title} />],
  ['memo', memo(({ title = 'Own', ref }) => <input ref={ref} aria-label={title} />)],
  ['forwardRef', forwardRef(({ title = 'Own' }, ref) => <input ref={ref} aria-label={title} />)],
  [
    'class',
    class extends Component {
      static defaultProps = { title: 'Own' };
      focus() {}
      render() {
        return <input aria-label={this.props.title} />;
      }
    },
  ],
])('a %s component', (_, Original) => {
  const Wrapped = configurable(Original, fields);

  test('gets its ref, and is not remounted by a link', () => {
    const link = createLink();
    const ref = createRef();
    render(
      <ConfigProvider overrides={link}>
        <Wrapped ref={ref} />
      </ConfigProvider>,
      { wrapper: StrictMode },
    );
    const [input, target] = [screen.getByLabelText('Own'), ref.current];
    expect(target.focus).toBeTypeOf('function');
    for (const [query, label] of [
      ['title=Link', 'Link'],
      ['plans.0.price=1', 'Own'],
      ['', 'Own'],
    ]) {
      link.go(query);
      expect(screen.getByLabelText(label)).toBe(input);
      expect(ref.current).toBe(target);
    }
  });

  test('renders on a server, and hydrates', async () => {
    const lookup = { ...queryLookup('title=Browser'), server: queryLookup('title=Server') };
    const page = (
      <ConfigProvider lookup={lookup}>
        <Wrapped />
      </ConfigProvider>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(page);
    expect(renderToString(page)).toBe(renderToString(<Original title="Server" />));
    const input = container.firstChild;
    const onRecoverableError = vi.fn();
    const root = await act(() => hydrateRoot(container, page, { onRecoverableError }));
    expect([container.firstChild === input, input.getAttribute('aria-label'), onRecoverableError.mock.calls]).toEqual([
      true,
      'Browser',
      [],
    ]);
    act(() => root.unmount());
  });
});

const Group = () => null;

test('the result has the schema and the static members', () => {
  const Wrapped = configurable(
    Object.assign(
      memo(() => null),
      { Group, displayName: 'Button' },
    ),
    fields,
  );
  expect([Wrapped.schema, Wrapped.Group, Wrapped.displayName]).toEqual([fields, Group, 'Configurable(Button)']);
});

test('a link’s change to another setting, or to one that a prop wins over, renders nothing', () => {
  const link = createLink('title=A');
  const { seen } = mount({ title: 'Own' }, { lookup: link });
  const count = seen.length;
  link.go('title=B&page=2');
  expect(seen).toHaveLength(count);
});

const format = (currency = 'EUR', locale = 'en') =>
  new Intl.NumberFormat(locale, { style: 'currency', currency }).format(5);
const money = { currency: b.string('currency'), locale: b.string('locale') };
const InRender = ({ currency, locale }) => format(currency, locale);
function InEffect({ currency, locale }) {
  const [text, setText] = useState('');
  useEffect(() => setText(format(currency, locale)), [currency, locale]);
  return text;
}

class AppBoundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? `Caught ${this.state.error.message}` : this.props.children;
  }
}

function Fragile(props) {
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error('its own');
  return (
    <button type="button" onClick={() => setBroken(true)}>
      {format(props.currency)}
    </button>
  );
}

describe('a component that throws', () => {
  beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

  function mountPage(children, query) {
    const link = createLink(query);
    const issues = [];
    const { container } = render(
      <ConfigProvider overrides={link} onIssue={(issue) => issues.push(issue)}>
        <AppBoundary>{children}</AppBoundary>
      </ConfigProvider>,
      { wrapper: StrictMode },
    );
    return { link, issues, text: () => container.textContent };
  }

  test.each([InRender, InEffect])('falls back to its own props, and tries again when the link changes: %o', (Price) => {
    const Wrapped = configurable(Price, money);
    const { link, issues, text } = mountPage(<Wrapped currency="USD" />, 'currency=dollars&locale=de');
    expect(text()).toBe('$5.00');
    expect(issues).toMatchObject([
      { severity: 'error', code: 'render', source: 'url', path: 'currency', others: [{ key: 'locale' }] },
    ]);
    expect(issues[0].message).toMatch(
      /^currency and locale made the component throw \(Invalid currency.*\), so they are ignored\.$/,
    );
    for (const [query, expected] of [
      ['currency=GBP', '£5.00'],
      ['locale=_', '$5.00'],
      ['currency=x', '$5.00'],
      ['currency=EUR', '€5.00'],
    ]) {
      link.go(query);
      expect(text()).toBe(expected);
    }
    expect(issues).toHaveLength(3);
  });

  test.each([
    [InRender, ''],
    [InRender, 'locale=de'],
    [InEffect, ''],
    [InEffect, 'locale=de'],
  ])('with its own props too reaches the app’s boundary: %o %j', (Price, query) => {
    const Wrapped = configurable(Price, money);
    expect(mountPage(<Wrapped currency="dollars" />, query).text()).toMatch(/^Caught Invalid currency/);
  });

  test('later, for a reason of its own, reaches the app’s boundary', () => {
    const Wrapped = configurable(Fragile, money);
    const { text } = mountPage(<Wrapped />, 'currency=x');
    fireEvent.click(screen.getByText('€5.00'));
    expect(text()).toBe('Caught its own');
  });

  test('keeps the developer’s preset', () => {
    const Wrapped = configurable(
      InRender,
      defineSchema(money, { presets: { locale: { 'en-GB': { currency: 'GBP' } } } }),
    );
    expect(mountPage(<Wrapped locale="en-GB" />, 'currency=x').text()).toBe('£5.00');
  });

  test('names the member of a record as the link does', () => {
    const Wrapped = configurable(({ prices }) => prices.map(InRender), {
      prices: records('prices', money, { id: 'locale' }),
    });
    const { issues, text } = mountPage(<Wrapped prices={[{ locale: 'en' }]} />, 'prices.en.currency=x');
    expect([text(), issues]).toMatchObject(['€5.00', [{ key: 'prices.en.currency', path: 'prices' }]]);
  });

  test('names the list if its order may be the cause', () => {
    const Wrapped = configurable(({ prices }) => prices.map(({ locale }) => locale.toUpperCase()), {
      prices: records('prices', { locale: b.string('locale'), currency: b.string('currency') }, { id: 'locale' }),
    });
    const { issues } = mountPage(
      <Wrapped prices={[{ locale: 'en' }]} />,
      'prices.en.currency=x&prices..order=en,new:1',
    );
    expect(issues).toMatchObject([{ code: 'render', key: 'prices' }]);
  });

  test('is not quoted if the schema has a secret', () => {
    const Wrapped = configurable(InRender, { currency: b.string('currency', { secret: true }) });
    const { issues } = mountPage(<Wrapped />, 'currency=hunter2');
    expect(issues.map(({ message }) => message)).toEqual(['currency made the component throw, so it is ignored.']);
  });

  test('is not quoted if a lookup built the value from a secret', () => {
    const Wrapped = configurable(InRender, { currency: b.string('currency') });
    const lookup = { source: 'file', read: () => 'hunter2', locate: (key) => ({ key, secret: true }) };
    const issues = [];
    render(
      <ConfigProvider overrides={lookup} onIssue={(issue) => issues.push(issue.message)}>
        <Wrapped />
      </ConfigProvider>,
    );
    expect(issues).toEqual(['currency made the component throw, so it is ignored.']);
  });
});

test('a wrapper with a key logs no warning', () => {
  const errors = vi.spyOn(console, 'error');
  const Wrapped = configurable(({ title }) => title, fields);
  const { container } = render(<Wrapped key="first" title="One" />);
  expect([container.textContent, errors.mock.calls]).toEqual(['One', []]);
});

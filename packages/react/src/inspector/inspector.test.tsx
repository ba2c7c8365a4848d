// @vitest-environment jsdom
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { act, cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import { builder as b, objectLookup, propsLookup, records, remoteLookup } from '@unmarshal/core';
import { ConfigProvider, configurable, urlLookup, useExplain, useProps, useUnmarshal } from '@unmarshal/react';
import { ConfigInspector } from '@unmarshal/react/inspector';
import { ConfigPanel } from '@unmarshal/react/panel';
import { Activity, memo, StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

beforeEach(
  () => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'] }),
);
afterEach(async () => {
  cleanup();
  await act(() => vi.runAllTimersAsync());
  vi.useRealTimers();
});

/** Lets the inspector check the page, and the address receive every write. */
const wait = () => act(() => vi.advanceTimersByTimeAsync(400));

const shadow = () => document.querySelector('unmarshal-inspector').shadowRoot;
const texts = (selector) =>
  [...shadow().querySelectorAll(selector)].map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim());
const list = () => texts('.um-components li');
const changes = () =>
  [...shadow().querySelectorAll('dt')].map((term) => `${term.textContent}: ${term.nextSibling.textContent}`);
const reach = () => texts('.um-reach [role=status]')[0];
const box = (path) => shadow().querySelector(`[data-path="${path}"] .um-box`);
const type = (path, value) => fireEvent.change(box(path), { target: { value } });
const click = (name) =>
  act(async () => void fireEvent.click(within(shadow().firstChild).getByRole('button', { name })));
const query = () => decodeURIComponent(location.search);

async function pick(text) {
  await click('Pick');
  fireEvent.click(screen.getByText(text));
}

async function show(content, { search = '', provider = { overrides: urlLookup() }, ...props } = {}) {
  history.pushState(null, '', `/?${search}`);
  const app = (children) => (
    <StrictMode>
      <ConfigProvider {...provider} onIssue={() => {}}>
        {children}
        <ConfigInspector defaultOpen {...props} />
      </ConfigProvider>
    </StrictMode>
  );
  const { rerender } = render(app(content));
  await wait();
  return async (next) => {
    rerender(app(next));
    await wait();
  };
}

const banner = { title: b.string('title', { defaultValue: 'Hello' }), size: b.number('size', { defaultValue: 1 }) };

function Banner({ scope, ...props }) {
  const [{ title }, rest] = useProps(banner, props, { scope });
  return <p {...rest}>{title}</p>;
}

function Footer({ lookup }) {
  return <p>{useUnmarshal(footer, lookup).note}</p>;
}
const footer = { note: b.string('note', { defaultValue: 'Bye' }), token: b.string('token', { secret: true }) };

const Badge = configurable(({ label }) => <b>{label}</b>, { label: b.string('label') }, { namespace: 'badge' });

const Explained = () => useExplain(footer).status;
const Xe = () => null;
const Heading = () => useUnmarshal({ text: b.string('title') }, propsLookup({})).text;

describe('the list', () => {
  test('groups components by name and scope, and follows mounts, unmounts and hidden trees', async () => {
    const update = await show(
      <>
        <Banner />
        <Banner />
        <ConfigProvider scope="hero">
          <Banner scope="left" />
          <Badge label="New" />
        </ConfigProvider>
        <Footer />
      </>,
    );
    expect(list()).toEqual(['Banner 2 places', 'Banner hero.left', 'Badge hero', 'Footer']);
    const pages = (shown) =>
      [Badge, Footer].map((Page, index) => (
        <Activity key={String(index)} mode={Page === shown ? 'visible' : 'hidden'}>
          <Page />
        </Activity>
      ));
    await update(pages(Badge));
    expect(list()).toEqual(['Badge']);
    await update(pages(Footer));
    expect(list()).toEqual(['Footer']);
    await update(null);
    expect(list()).toEqual([]);
  });

  test('has a wrapped component that also calls a hook once, and no panel, input or useExplain', async () => {
    const Wrapped = configurable(
      memo(Banner, () => false),
      banner,
      { namespace: 'sale' },
    );
    const content = (
      <>
        <Wrapped />
        <Explained />
        <ConfigPanel schema={footer} />
      </>
    );
    await show(content, { controls: { title: () => <Badge label="Custom input" /> } });
    await click('Sale');
    await wait();
    expect(texts('.unmarshal-panel .unmarshal-panel b')).toEqual(['Custom input']);
    expect(reach()).toBe('Edits apply in 1 place');
    await click('Back to the list');
    expect(list()).toEqual(['Sale']);
  });

  test('names a minified component by its displayName, its namespace or its settings', async () => {
    const Named = configurable(
      Object.assign(() => null, { displayName: 'QRCodeSVG' }),
      banner,
      { namespace: 'qr' },
    );
    const Spaced = configurable(Xe, banner, { namespace: 'pricing_table' });
    const Bare = configurable(Xe, { token: footer.token, ...banner, note: footer.note });
    await show(
      <>
        <Named />
        <Spaced />
        <Bare />
      </>,
    );
    expect(list()).toEqual(['QR code SVG', 'Pricing table', 'Title, Size…']);
  });

  test('works without fibers', async () => {
    const keys = Object.keys;
    const spy = vi.spyOn(Object, 'keys').mockImplementation((object) => (object instanceof Node ? [] : keys(object)));
    try {
      await show(<Badge label="New" />);
      await pick('New');
      expect(texts('.um-hint')).toEqual(['That part has no settings. Try another.']);
      await click('Badge');
      type('label', 'Old');
      expect(screen.getByText('Old')).toBeDefined();
    } finally {
      spy.mockRestore();
    }
  });
});

describe('the panel', () => {
  test("has the picked instance's current props, and picking does not reach the page", async () => {
    const onClick = vi.fn();
    const content = (title) => [<Banner key="a" title="First" />, <Banner key="b" title={title} onClick={onClick} />];
    const update = await show(content('Second'));
    await pick('Second');
    expect(onClick).not.toHaveBeenCalled();
    expect(box('title').value).toBe('Second');
    await update(content('Later'));
    expect(box('title').value).toBe('Later');
    await click('Next place');
    expect(box('title').value).toBe('First');
    fireEvent.click(screen.getByText('Later'));
    expect(onClick).toHaveBeenCalledOnce();
    await update(<Footer />);
    expect(list()).toEqual(['Footer']);
  });

  test("shows a wrapper's props unchecked and current", async () => {
    const Sized = configurable(
      ({ size }) => <i>{size}</i>,
      { size: b.number('size', { max: 5 }) },
      { namespace: 'sized' },
    );
    const update = await show(<Sized size={9} />);
    await click('Sized');
    expect([box('size').value, texts('.um-message')]).toEqual(['9', []]);
    await update(<Sized size={8} />);
    expect(box('size').value).toBe('8');
  });

  test("reads and writes under the instance's providers, scopes and own lookup", async () => {
    await show(
      <ConfigProvider scope="hero" lookup={objectLookup({ size: 7 })}>
        <Banner scope="left" />
        <Footer lookup={objectLookup({ note: 'Own' })} />
      </ConfigProvider>,
    );
    await pick('Hello');
    expect(box('size').value).toBe('7');
    type('title', 'Left');
    await pick('Own');
    expect(box('note').value).toBe('Own');
    type('note', 'Mine');
    await wait();
    expect(query()).toBe('?hero.left.title=Left&hero.note=Mine');
  });

  test('says when a component throws with its changes, until they are corrected', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const format = ({ currency = 'USD' }) => new Intl.NumberFormat('en', { style: 'currency', currency }).format(5);
    const Price = configurable(format, { currency: b.string('currency') }, { namespace: 'price' });
    await show(<Price />);
    await click('Price');
    type('currency', 'euros');
    await wait();
    expect(texts('.um-message')).toEqual([expect.stringContaining('Price does not work with its changes')]);
    type('currency', 'EUR');
    await wait();
    expect(texts('.um-message')).toEqual([]);
    log.mockRestore();
  });

  test('counts the instances that an edit reaches, by scope, props and shared key', async () => {
    const content = (
      <>
        <Banner id="a" size={2} />
        <Banner title="Own title" />
        <Banner scope="hero" />
        <Banner scope="side" />
        <Heading />
        <Footer />
      </>
    );
    await show(content, { search: 'side.title=Side', provider: { lookup: urlLookup() } });
    await click(/^Banner.*2 places/);
    expect(reach()).toBe('Edits apply in 5 places');
    act(() => box('title').focus());
    expect(reach()).toBe('Title: applies in 3 places');
    type('title', 'Reached');
    expect(document.body.textContent.match(/Reached/g)).toHaveLength(3);
    await click('Back to the list');
    await click('Banner hero');
    expect(reach()).toBe('Edits apply in 1 place');
  });
});

describe('the changes', () => {
  const plans = records(
    'plans',
    { id: b.string('id'), price: b.number('price'), pin: b.string('pin', { secret: true }) },
    { id: 'id' },
  );
  const Plans = configurable(() => null, { plans }, { namespace: 'shop' });
  const page = (
    <>
      <Banner scope="hero" />
      <Plans
        plans={[
          { id: 'a', price: 1, pin: 'hush-prop' },
          { id: 'b', price: 2 },
        ]}
      />
      <Footer lookup={propsLookup({ token: 'hush-token' })} />
    </>
  );
  const search =
    'tab=2&hero.title=Hi&size=big&shop.plans.b.price=5&shop.plans..order=b,a&token=hush&shop.plans.a.pin=hush';

  test('are listed and copied without the secrets of any schema, even one that has unmounted', async () => {
    const update = await show(page, { search });
    for (const name of ['Footer', /^Shop/]) {
      await click(name);
      expect(shadow().innerHTML + [...shadow().querySelectorAll('input')].map(({ value }) => value)).not.toMatch(
        /hush|token/i,
      );
      await click('Back to the list');
    }
    await update(<Banner scope="hero" />);
    await click('Show changes');
    expect(changes()).toEqual(['Title: Hi', 'Size: bigNot valid', 'Plans › b › Price: 5', 'Plans › Order: b, a']);
    expect(texts('.um-entry')).toEqual(['Banner hero', 'Shop Not on the page now']);
    await click('Copy link');
    const link = shadow().querySelector('textarea').value;
    expect(new URL(link).search).toBe('?tab=2&hero.title=Hi&size=big&shop.plans.b.price=5&shop.plans..order=b,a');
  });

  test("Reset all removes them in one step, and keeps the app's own parameters", async () => {
    await show(page, { search: 'tab=2&hero.title=Hi&size=big&shop.plans..order=b,a&note=x&hero.titel=Typo' });
    const { length } = history;
    await click('Reset all');
    await wait();
    expect([query(), history.length]).toEqual(['?tab=2', length + 1]);
  });

  test('Save sends the edits of every component in one call, including one that has left the page', async () => {
    const onSave = vi.fn();
    const update = await show(page, { onSave });
    await click('Banner hero');
    type('title', 'Saved title');
    await click('Back to the list');
    await click('Footer');
    type('note', 'Saved note');
    await update(<Banner scope="hero" />);
    await click('Save');
    expect(onSave).toHaveBeenCalledOnce();
    expect(onSave.mock.calls[0][1]).toEqual({ 'hero.title': 'Saved title', note: 'Saved note' });
    expect(JSON.stringify(onSave.mock.calls)).not.toContain('hush');
  });

  test('Save leaves out a list whose component has left the page, and says so', async () => {
    const onSave = vi.fn();
    const update = await show(page, { search: 'shop.plans..order=b,a&hero.size=2', onSave });
    await update(<Banner scope="hero" />);
    await click('Save');
    expect(onSave.mock.calls[0][1]).toEqual({ 'hero.size': 2 });
    expect(texts('.um-foot .um-message')).toContain('The changes to Shop can be saved only while it is on the page.');
    expect(texts('.um-foot [role=status]')).not.toContain('Saved');
  });

  test('a saved value can be cleared, which counts as a change', async () => {
    const onSave = vi.fn();
    const saved = remoteLookup(() => ({ size: 3 }));
    await show(<Banner />, { onSave, provider: { overrides: [urlLookup(), saved] } });
    await click('Banner');
    await click('Clear saved value');
    await click('Show changes');
    expect(changes()).toEqual(['Size: Cleared when you save']);
    await click('Save');
    expect(onSave.mock.calls[0][1]).toEqual({ size: null });
  });
});

test('messages translate the inspector, the names and each panel', async () => {
  const components = { Banner: { label: 'Werbung', settings: { title: { label: 'Titel' } } } };
  await show(<Banner />, {
    search: 'title=x',
    messages: { components, copyLink: 'Link kopieren', showChanges: 'Änderungen' },
  });
  await click(/^Werbung/);
  expect(texts('h2, [data-path=title] label, .um-foot .um-button')).toEqual(['Werbung', 'Titel', 'Link kopieren']);
  await click('Änderungen');
  expect(changes()).toEqual(['Titel: x']);
});

test('it renders nothing on a server, and runs no timer while it is closed', async () => {
  expect(renderToString(<ConfigInspector defaultOpen />)).toBe('');
  await show(<Banner />, { defaultOpen: false });
  expect([texts('button'), vi.getTimerCount()]).toEqual([['Edit page'], 0]);
  await click('Edit page');
  expect(list()).toEqual(['Banner']);
  await click('Close');
  await wait();
  expect(vi.getTimerCount()).toBe(0);
});

test('with 2,000 instances of 50 schemas, its work depends on the schemas', async () => {
  const work = { renders: 0, reads: 0 };
  const components = Array.from({ length: 50 }, (_, index) => {
    const renderPart = ({ label }) => {
      work.renders++;
      return <i>{label}</i>;
    };
    const parser = (label) => {
      work.reads++;
      return label;
    };
    return configurable(renderPart, { label: b.string('label', { parser }) }, { namespace: `part${index}` });
  });
  const content = components.flatMap((Part, index) =>
    Array.from({ length: 40 }, (_, copy) => (
      <div key={String([index, copy])}>
        <Part label="Own" />
      </div>
    )),
  );
  await show(content, { defaultOpen: false, onSave() {} });
  Object.assign(work, { renders: 0, reads: 0 });
  await click('Edit page');
  expect(list()).toHaveLength(50);
  expect(shadow().querySelectorAll('*').length).toBeLessThan(500);
  fireEvent.click(shadow().querySelector('.um-entry'));
  expect(reach()).toBe('Edits apply in 40 places');
  await wait();
  expect(work.renders).toBe(0);
  // Save resolves one instance of each schema.
  expect(work.reads).toBeLessThanOrEqual(2 * 50);
  work.reads = 0;
  await wait();
  expect(work).toEqual({ renders: 0, reads: 0 });

  type('label', 'New');
  await wait();
  expect(document.body.textContent.match(/New/g)).toHaveLength(40);
  // StrictMode renders twice.
  expect(work.renders).toBe(80);
  expect(work.reads).toBeLessThan(3 * 50);
});

/** Shows a banner until it is clicked. `onData` receives an object that only the banner's props refer to. */
function Dismissable({ onData }) {
  const [clicks, setClicks] = useState(0);
  const data = {};
  if (clicks === 0) onData(data);
  return (
    <>
      <button type="button" onClick={() => setClicks(clicks + 1)}>
        Dismiss
      </button>
      {clicks === 0 && <Banner title="Held" data-owner={data} />}
    </>
  );
}

test.each(['open', 'closed'])('while %s, it holds no unmounted component', async (state) => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const references = [];
  await show(<Dismissable onData={(data) => references.push(new WeakRef(data))} />, { onSave() {} });
  await click('Banner');
  type('title', 'Edited');
  await wait();
  if (state === 'closed') await click('Close');
  // React itself keeps the previous render, so this takes two.
  fireEvent.click(screen.getByText('Dismiss'));
  fireEvent.click(screen.getByText('Dismiss'));
  await wait();
  await new Promise(setImmediate);
  collect();
  expect(references).not.toEqual([]);
  expect(references.filter((reference) => reference.deref())).toEqual([]);
});

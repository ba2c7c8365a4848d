import axe from 'axe-core';
import { expect, test } from 'vitest';
import { settled } from './pages.ts';
import { setUpSite } from './site.ts';

const open = setUpSite();
const unfold = (page) =>
  page.locator('details').evaluateAll((groups) => groups.map((one) => one.setAttribute('open', '')));
async function playground(query = '', options = {}) {
  const page = await open(`playground.html${query}`, options);
  await unfold(page);
  await settled(page);
  return page;
}
const row = (page, path) => page.locator(`[data-path="${path}"]`);
const box = (page, path) => row(page, path).locator('.um-box');
const source = (page, path) => row(page, path).locator('.um-source').textContent();
const chart = (page) => page.locator('.chart').evaluate((figure) => figure.outerHTML);
const lands = (page, query) => expect.poll(() => page.evaluate(() => location.search)).toBe(query);

test('a link copied from the panel gives the same chart in a new page', async () => {
  const page = await playground('', { permissions: ['clipboard-read', 'clipboard-write'] });
  const before = await chart(page);
  await row(page, 'kind').getByRole('combobox').selectOption('area');
  await box(page, 'title.text').fill('Zoë & co: 100% #1');
  await row(page, 'data.values').getByRole('button', { name: 'Edit as text' }).click();
  await box(page, 'data.values').fill('5, 9, 2');
  await box(page, 'data.notes').fill('{"Feb": "Launch"}');
  await box(page, 'grid.dash').fill('8-4');
  await row(page, 'legend.show').getByRole('switch').press('Space');
  await row(page, 'fonts.size').getByRole('slider').press('ArrowRight');
  await row(page, 'colors.series').locator('[type=color]').fill('#ff8800');
  await row(page, 'footer.updated').locator('[type=date]').fill('2026-07-01');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByText('Copied').waitFor();
  const { search, searchParams } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  expect(Object.fromEntries(searchParams)).toEqual({
    kind: 'area',
    title: 'Zoë & co: 100% #1',
    values: '5,9,2',
    notes: '{"Feb":"Launch"}',
    grid_dash: '8-4',
    show_legend: 'false',
    font_size: '13',
    series_color: 'ff8800',
    updated_on: '2026-07-01',
  });
  const copy = await playground(search);
  await expect.poll(() => copy.locator('.chart').innerText()).toBe(await page.locator('.chart').innerText());
  const pixels = async (from) => (await from.locator('.chart').screenshot()).toString('base64');
  expect((await pixels(copy)) === (await pixels(page)), 'the charts look the same').toBe(true);
  expect(await chart(page)).not.toBe(before);
});

test('a link with slips is read and explained, and the panel writes it back clean', async () => {
  const page = await playground('?kind=line?font_size=14&#038;title=Hi;grid_dash=2');
  expect(await box(page, 'fonts.size').inputValue()).toBe('14');
  expect(await row(page, 'kind').textContent()).toContain('ends at a stray ?');
  expect(await row(page, 'grid.dash').textContent()).toContain('write &grid_dash=');
  await row(page, 'legend.show').getByRole('switch').press('Space');
  await lands(page, '?kind=line&font_size=14&title=Hi;grid_dash=2&show_legend=false');
  expect(await page.evaluate(() => location.hash)).toBe('');
  expect(await row(page, 'kind').textContent()).not.toContain('stray');
});

test("the panel shows a palette's colours, edits the further series and explains a broken axis", async () => {
  const page = await playground('?series.0.values=5,9,7&series.0.color=f00&y_min=90&y_max=10');
  await row(page, 'palette').getByRole('combobox').selectOption('Ocean');
  expect(await box(page, 'colors.series').inputValue()).toBe('#0284c7');
  expect(await source(page, 'colors.series')).toBe('preset');
  expect(await box(page, 'series.0.values').evaluateAll((all) => all.map(({ value }) => value))).toEqual([
    '5',
    '9',
    '7',
  ]);
  expect(await page.textContent('.issue-error')).toContain('the minimum must be below the maximum');
  for (const path of ['axes.y.min', 'axes.y.max']) {
    expect(await row(page, path).textContent()).toContain('the minimum must be below the maximum');
  }
  await row(page, 'axes.y.max').getByRole('button').click();
  await box(page, 'axes.y.min').fill('20');
  await box(page, 'series.0.name').fill('Plan');
  await page.getByRole('button', { name: 'Remove Values 2' }).first().click();
  await lands(page, '?series.0.values=5,7&series.0.color=f00&y_min=20&palette=ocean&series.0.name=Plan');
  expect(await page.locator('.chart-legend li').allTextContents()).toEqual(['This year', 'Last year', 'Plan']);
  expect(await page.getByText('open the bare chart').getAttribute('href')).toBe(
    './embed.html?palette=ocean&series=&series.0.name=Plan&series.0.values=5,7&series.0.color=f00&y_min=20',
  );
});

test('a flag arrives live, loses to the link, and returns after a reset', async () => {
  const page = await playground();
  const fill = () => page.locator('rect.chart-mark').evaluateAll((bars) => bars.map((bar) => bar.style.fill));
  await page.selectOption('[name=series_color]', 'teal');
  await expect.poll(fill).toContain('rgb(13, 148, 136)');
  expect(await source(page, 'colors.series')).toBe('sdk');
  await box(page, 'colors.series').fill('red');
  await page.selectOption('[name=series_color]', 'pink');
  await settled(page);
  expect(await fill()).toContain('red');
  expect(await source(page, 'colors.series')).toBe('url');
  await row(page, 'colors.series').getByRole('button').click();
  await expect.poll(fill).toContain('rgb(219, 39, 119)');
  await page.selectOption('[name=series_color]', 'Off');
  await expect.poll(() => source(page, 'colors.series')).toBe('default');
  await page.selectOption('[name=kind]', 'pie (a mistake)');
  await expect.poll(() => row(page, 'kind').textContent()).toContain('kind is "pie"');
});

test('back undoes a choice, a burst of typing and a whole drag; forward does them again', async () => {
  const page = await playground();
  await row(page, 'kind').getByRole('combobox').selectOption('line');
  await lands(page, '?kind=line');
  await box(page, 'title.text').selectText();
  // Steps that reach the address together would share an entry anyway, so each one lands before the next.
  for (const keys of ['S', 'low', 'ly']) {
    await page.keyboard.type(keys);
    await lands(page, `?kind=line&title=${await box(page, 'title.text').inputValue()}`);
  }
  await lands(page, '?kind=line&title=Slowly');
  const slider = row(page, 'fonts.size').getByRole('slider');
  await slider.hover();
  const { x, y, width } = await slider.boundingBox();
  const stepLands = async () => lands(page, `?kind=line&title=Slowly&font_size=${await slider.inputValue()}`);
  // This press moves the slider, and then takes the focus from the title's box.
  await page.mouse.down();
  await stepLands();
  for (const part of [0.1, 0.7, 1]) {
    await page.mouse.move(x + width * part, y + 10, { steps: 3 });
    await stepLands();
  }
  await page.mouse.up();
  const state = async () => [await page.textContent('.chart-title'), await box(page, 'fonts.size').inputValue()];
  await page.goBack();
  await expect.poll(state).toEqual(['Slowly', '12']);
  await page.goBack();
  await lands(page, '?kind=line');
  await expect.poll(state).toEqual(['Monthly sales', '12']);
  await page.goBack();
  await lands(page, '');
  for (let step = 0; step < 3; step++) await page.goForward();
  await expect.poll(state).toEqual(['Slowly', '20']);
});

test('cards are added, moved, folded and removed by keyboard alone', async () => {
  const page = await playground('?series.0.name=A');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByRole('button', { name: 'Add to Further series' }).focus();
  await press('Enter', 'B');
  await lands(page, '?series.0.name=A&series.1=&series.1.name=B');
  await page.getByRole('button', { name: 'B', exact: true }).focus();
  await press('Space', 'Tab', 'Enter');
  await lands(page, '?series.0.name=A&series.1=&series.1.name=B&series..order=1,0');
  expect(await row(page, 'series.0.name').count()).toBe(0);
  await press('Tab', 'Tab', 'Tab', 'Enter');
  await lands(page, '?series.0.name=A');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('A');
});

test('a save that fails loses nothing, and another tab follows one that succeeds', async () => {
  const page = await playground('?palette=ocean&title=Saved+title&series.0.values=5,9');
  const [other] = await Promise.all([page.context().waitForEvent('page'), page.getByText('another tab').click()]);
  await other.locator('.chart').waitFor();
  const save = page.getByRole('button', { name: 'Save', exact: true });
  await page.getByLabel('The server is down').check();
  await save.click();
  await page.getByText('Could not save (503)').waitFor();
  expect(await other.textContent('.chart-title')).toBe('Monthly sales');
  await page.getByLabel('The server is down').uncheck();
  await save.click();
  await page.getByText('Saved', { exact: true }).waitFor();
  await expect.poll(() => other.locator('.chart').innerText()).toBe(await page.locator('.chart').innerText());
  expect([await source(other, 'palette'), await source(other, 'colors.series')]).toEqual(['sdk', 'preset']);
  expect(await other.locator('.issue').count()).toBe(0);
});

test('the German panel has no English word', async () => {
  const query = 'kind=area&bar_gap=1&titel=x&font_size=99&values=1,x&y_min=9&y_max=1&series.0.color=x&series.5=';
  const wordsOf = async (lang) =>
    (await playground(`?lang=${lang}&${query}`))
      .locator('.unmarshal-panel')
      .evaluate((panel) =>
        [...panel.querySelectorAll('*:not(code, textarea, .um-unit *, .um-number > span)')]
          .flatMap((one) => [
            ...[...one.childNodes].map((node) => node.nodeValue),
            ...['aria-label', 'title', 'placeholder'].map((name) => one.getAttribute(name)),
          ])
          .filter((text) => /[a-z]/i.test(text ?? '')),
      );
  const [english, german] = [new Set(await wordsOf('en')), await wordsOf('de')];
  expect(german.length).toBeGreaterThan(400);
  // These are German too.
  expect(new Set(german.filter((text) => english.has(text)))).toEqual(
    new Set(['Palette', 'Name', 'Text', 'Suffix', 'Link']),
  );
  expect(german).toContain('font_size ist ungültig. Erwartet wird höchstens 20. Es gilt 12 (Standard).');
});

test('400 writes in 4 s make under 100 history calls in 10 s, and the last lands', async () => {
  const page = await playground();
  // On a real clock, a slow machine would spread the writes out, and so keep to the limit whatever the panel did.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt('2026-01-01');
  await box(page, 'title.text').evaluate((input) => {
    window.calls = [];
    for (const method of ['pushState', 'replaceState']) {
      const original = history[method].bind(history);
      history[method] = (...args) => window.calls.push(performance.now()) && original(...args);
    }
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    const write = (count) => {
      set.call(input, `n${count}`);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    };
    for (let count = 1; count <= 400; count++) setTimeout(write, count * 10, count);
  });
  await page.clock.runFor(4000);
  expect(await page.textContent('.chart-title')).toBe('n400');
  await page.clock.runFor(1000);
  await lands(page, '?title=n400');
  const calls = await page.evaluate(() => window.calls);
  const busiest = Math.max(...calls.map((start) => calls.filter((at) => at >= start && at < start + 10_000).length));
  expect(busiest).toBeGreaterThan(1);
  expect(busiest).toBeLessThan(100);
});

test('the embed snippet shows the chart as it looks, flags included', async () => {
  const page = await playground('?title=A+%22b%22&kind=line');
  await page.selectOption('[name=series_color]', 'teal');
  await expect.poll(() => source(page, 'colors.series')).toBe('sdk');
  await page.getByRole('link', { name: 'Get a snippet' }).click();
  await page.getByRole('tab', { name: 'Iframe' }).click();
  const snippet = page.getByRole('textbox', { name: 'Iframe' });
  await expect.poll(() => snippet.inputValue()).toMatch(/0d9488.* height="\d{3}"/);
  await settled(page);
  await page.setContent(await snippet.inputValue());
  const frame = page.frameLocator('iframe');
  expect(await frame.locator('.chart-title').textContent()).toBe('A "b"');
  expect(await frame.locator('.chart').innerHTML()).toContain('rgb(13, 148, 136)');
  expect(await frame.locator('html').evaluate((html) => html.scrollHeight <= innerHeight)).toBe(true);
});

test('under a strict Content Security Policy the panel is styled and shows any colour', async () => {
  const page = await playground('?series_color=oklch(0.7+0.1+200)&peak_color=tomato');
  await page.route('**/playground.html*', async (route) => {
    const response = await route.fetch();
    const policy = "default-src 'self'; img-src 'self' data:";
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': policy } });
  });
  await page.reload();
  await unfold(page);
  const style = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);
  expect(await style(row(page, 'kind'), 'display')).toBe('grid');
  const swatch = row(page, 'colors.series').locator('.um-swatch span');
  expect(await style(swatch, 'backgroundColor')).toBe('oklch(0.7 0.1 200)');
  expect(await row(page, 'colors.peak').locator('[type=color]').inputValue()).toBe('#ff6347');
});

test.each([
  ['light', 1280, 'ltr', 'en'],
  ['dark', 320, 'ltr', 'de'],
  ['light', 320, 'rtl', 'en'],
])(
  'axe finds no fault in the %s theme at %d px, %s, in %s, and nothing overflows',
  async (colorScheme, width, dir, lang) => {
    const query = `?lang=${lang}&series.0.values=1,2&series.1.color=x&kind=pie&titel=x&sort=ascending&subtitle=${'W'.repeat(2000)}`;
    const page = await playground(query, { colorScheme, viewport: { width, height: 800 } });
    await page.locator('.playground-panel').evaluate((panel, dir) => panel.setAttribute('dir', dir), dir);
    // axe does not judge the contrast of rows that are scrolled out of sight.
    await page.addStyleTag({ content: '.unmarshal-panel { --unmarshal-max-height: none }' });
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(await page.locator('.um-body').evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
  },
);

// The editor of a site with several components, and what its snippets give.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { getSnippet, previewOf, setUpComponentSite } from './site-editor.ts';

const site = setUpComponentSite();
const { open, paste } = site;

const icon = expect.stringMatching(/^data:image\/gif/);
const [FREE, PRO] = [
  { id: 'free', price: 0, icon, sku: 1 },
  { id: 'Pro_Max', price: 9, icon, sku: 2 },
];
const SAMPLES = { children: 'Pick one', code: 'A1', title: 'Our plans', plans: [FREE, PRO] };

const expectProps = (view, props) =>
  expect.poll(async () => JSON.parse(await view.locator('output').textContent())).toEqual(props);
const getWarnings = (page) => page.getByRole('tabpanel').getByRole('status').textContent();

async function expectEverywhere(page, props, outputs = ['Link', 'Iframe', 'Element']) {
  await expectProps(previewOf(page), props);
  for (const output of outputs) {
    const snippet = await getSnippet(page, output);
    const copy = await (output === 'Link' ? open(snippet) : paste(snippet));
    await expectProps(output === 'Iframe' ? previewOf(copy) : copy, props);
    await copy.close();
  }
}

describe('snippets', () => {
  test('a value that equals its default stays, and mistakes, secrets and foreign keys go', async () => {
    const page = await open('plans/?title=Plans&open=false&seats=many&token=hunter2&code=B2&utm_source=mail');
    await expectEverywhere(page, { ...SAMPLES, title: 'Plans', open: false });
    expect(await getSnippet(page, 'Link')).toBe(`${site.url}plans/embed.html?title=Plans&open=false`);
  });

  test('a sample list is edited by id and order, and keeps its images and undeclared members', async () => {
    const page = await open('plans/');
    expect(await page.getByLabel('Title', { exact: true }).inputValue()).toBe('Our plans');
    await page.getByRole('group', { name: 'Pro_Max' }).getByLabel('Price', { exact: true }).fill('39');
    await page.getByRole('button', { name: 'Move Pro_Max up' }).click();
    await page.getByRole('button', { name: 'Duplicate free' }).click();
    await expectEverywhere(page, { ...SAMPLES, plans: [{ ...PRO, price: 39 }, FREE, FREE] });
    expect(await getSnippet(page, 'Link')).toContain('plans.Pro_Max.price=39');
    expect(await getSnippet(page, 'Element')).not.toContain('data:');
  });

  test.each([
    ['plans..order=Pro_Max:2,-free&plans.Pro_Max:2.price=1', [{ ...PRO, price: 1 }, PRO]],
    ['plans.2.price=5&plans.0.price=1', [{ ...FREE, price: 1 }, PRO, { price: 5 }]],
    ['plans=&plans.0.id=one', [{ id: 'one' }]],
    ['plans=[{"price":2}]', [{ price: 2 }]],
  ])('the element gives what ?%s gives', async (query, plans) => {
    await expectEverywhere(await open(`plans/?${query}`), { ...SAMPLES, plans }, ['Element']);
  });

  test('JSX has the sample props, and names the props that it cannot write', async () => {
    const page = await open('plans/?plans.free.price=2&open=false');
    expect((await getSnippet(page, 'JSX')).replace(/"data:.*?"/g, 'ICON')).toBe(`<Plans
  code="A1"
  title="Our plans"
  plans={[{ id: "free", price: 2, icon: ICON, sku: 1 }, { id: "Pro_Max", price: 9, icon: ICON, sku: 2 }]}
  open={false}
>Pick one</Plans>`);
    expect(await getWarnings(page)).toMatch(/Add them: onPick\.$/);
  });

  test('keys that HTML would misread become harmless attributes', async () => {
    const page = await open('plans/?w/h=4:3&onfocusin=alert(1)');
    await expectEverywhere(page, { ...SAMPLES, ratio: '4:3', handler: 'alert(1)' }, ['Element']);
    expect(await getSnippet(page, 'Element')).not.toMatch(/\sonfocusin|w\/h/);
  });

  test("a value that a rule rejects does not come back through the component's own hook", async () => {
    const config = { max: 20, marks: [{ at: 1 }] };
    await expectProps(await open('range/embed.html?min=50&max=10'), config);
    await expectProps(await open('range/embed.html?min=15&max=10'), config);
    const page = await open('range/?min=15&max=10');
    await expectEverywhere(page, config);
    expect(await getSnippet(page, 'JSX')).toBe('<Range marks={[{ at: 1 }]} />');
  });

  test('a member that only a link may set arrives, and the other snippets say that they lack it', async () => {
    const page = await open('range/?marks.0.note=Hi&marks..order=0,0:2');
    await expectEverywhere(page, { max: 20, marks: [{ at: 1, note: 'Hi' }, { at: 1 }] }, ['Link', 'Iframe']);
    for (const name of ['Element', 'JSX']) {
      await getSnippet(page, name);
      expect(await getWarnings(page)).toContain('only a link can set: Note.');
    }
  });

  test('a link that is too long for a server works, and leads back to the editor', async () => {
    const page = await open('plans/');
    const title = 'long '.repeat(4000).trim();
    await page.getByLabel('Title', { exact: true }).fill(title);
    await expectEverywhere(page, { ...SAMPLES, title });
    const shared = await open(await getSnippet(page, 'Link'));
    await shared.getByRole('link', { name: 'Edit these settings' }).click();
    await expectProps(previewOf(shared), { ...SAMPLES, title });
  });

  test('the arrow keys choose a tab', async () => {
    const page = await open('plans/');
    await page.getByRole('tab', { name: 'Link' }).focus();
    for (const [key, name] of [
      ['ArrowLeft', 'JSX'],
      ['Home', 'Link'],
      ['ArrowRight', 'Iframe'],
    ]) {
      await page.keyboard.press(key);
      expect(await page.locator('[role=tab][aria-selected=true]:focus').textContent()).toBe(name);
    }
    expect(await getWarnings(page)).toContain('works only on this computer');
  });
});

describe('the preview', () => {
  test('works from a file, with no reload and no history entry of its own', async () => {
    const page = await open(pathToFileURL(join(site.folder, 'plans/index.html')).href);
    await expectProps(previewOf(page), SAMPLES);
    await previewOf(page)
      .locator('output')
      .evaluate((output) => output.setAttribute('data-kept', ''));
    const entries = await page.evaluate(() => history.length);
    await page.getByLabel('Seats', { exact: true }).fill('2');
    await expectProps(previewOf(page), { ...SAMPLES, seats: 2 });
    await page.waitForURL(/seats=2/);
    expect(await page.evaluate(() => history.length)).toBe(entries + 1);
    await page.goBack();
    await expectProps(previewOf(page), SAMPLES);
    expect(await previewOf(page).locator('[data-kept]').count()).toBe(1);
  });

  test('shows a render issue each time that it occurs', async () => {
    const page = await open('plans/');
    const getAlerts = () => page.getByRole('region', { name: 'Preview' }).getByRole('alert').allTextContents();
    for (const seats of [5, 2, 5, 6]) {
      await page.getByLabel('Seats', { exact: true }).fill(`${seats}`);
      await expectProps(previewOf(page), seats > 4 ? SAMPLES : { ...SAMPLES, seats });
      await expect
        .poll(getAlerts)
        .toEqual(seats > 4 ? [expect.stringContaining('seats made the component throw')] : []);
    }
  });

  test("has a phone's and a tablet's width, and its CSS and links leave the editor alone", async () => {
    const page = await open('box/', { viewport: { width: 1000, height: 700 } });
    for (const [name, width] of [
      ['Phone', 375],
      ['Tablet', 768],
    ] as const) {
      await page.getByRole('radio', { name }).check();
      await expect
        .poll(() =>
          previewOf(page)
            .locator('html')
            .evaluate(() => innerWidth),
        )
        .toBe(width);
    }
    expect(await page.locator('h1').evaluate((title) => getComputedStyle(title).color)).not.toBe('rgb(255, 0, 0)');
    const entries = await page.evaluate(() => history.length);
    await previewOf(page).getByText('Down').click();
    await Promise.all([page.context().waitForEvent('page'), previewOf(page).getByText('Away').click()]);
    expect([page.url(), await page.evaluate(() => history.length)]).toEqual([`${site.url}box/`, entries]);
  });

  test('stays in view on a phone while a setting is edited', async () => {
    const page = await open('plans/', { viewport: { width: 375, height: 667 } });
    const input = page.getByRole('group', { name: 'Pro_Max' }).getByLabel('Price', { exact: true });
    await input.fill('1');
    await input.evaluate((box) => box.scrollIntoView());
    const preview = await page.getByRole('region', { name: 'Preview' }).boundingBox();
    expect(preview.y).toBe(0);
    expect((await input.boundingBox()).y).toBeGreaterThan(preview.height);
  });
});

test('the front page, the navigation and a shared link lead to the editor, in the words of siteMessages', async () => {
  const page = await open('');
  expect([await page.title(), await page.getAttribute('html', 'lang')]).toEqual(['Widgets', 'en-GB']);
  await page.getByRole('link', { name: 'Number range' }).click();
  await page.getByPlaceholder('Find a setting').waitFor();
  await page.getByLabel('Upper limit', { exact: true }).fill('7');
  await page.goto(await getSnippet(page, 'Link'));
  await page.getByRole('link', { name: 'Edit these settings' }).click();
  expect(await page.getByLabel('Upper limit', { exact: true }).inputValue()).toBe('7');
  await page.getByRole('navigation').getByRole('link', { name: 'Plans' }).click();
  await expectProps(previewOf(page), SAMPLES);
  expect(await previewOf(page).getByRole('link').count()).toBe(0);
});

test('locked settings are out of the way, and the key table is short and whole', async () => {
  const page = await open('plans/');
  await page.getByLabel('Title', { exact: true }).waitFor();
  expect(await page.getByLabel('Code', { exact: true }).count()).toBe(0);
  await page.getByLabel('Show locked settings').check();
  expect(await page.getByLabel('Code', { exact: true }).inputValue()).toBe('A1');

  await page.getByText('Keys and attributes').click();
  const getCells = (name) => page.getByRole('row', { name }).getByRole('cell').allTextContents();
  expect(await getCells(/^fill/)).toEqual(['fill', 'fill', 'number or stringOne of: none, auto.', '–']);
  expect((await getCells(/^plans plans/)).at(-1)).toBe('2 items');
  expect((await getCells(/Price/)).slice(0, 2)).toEqual(['plans.N.price', 'plans.N.price']);
  expect(await getCells(/^Code/)).toEqual([]);
  await page.getByText('1 setting that a link cannot change').click();
  expect(await getCells(/^Code/)).toEqual(['code', 'string', 'A1']);
});

test.each([
  ['', 'light', 1280],
  ['plans/?seats=9', 'dark', 320],
])('axe finds no fault in /%s in the %s theme at %d px', async (address, colorScheme, width) => {
  const page = await open(address, { colorScheme, viewport: { width, height: 800 } });
  await page
    .getByRole(address ? 'alert' : 'list')
    .first()
    .waitFor();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});

describe('the iframe snippet on another origin', () => {
  const getFrame = (query = '', height = 400) =>
    `<iframe src="${site.url}box/embed.html${query}" height="${height}" style="display: block; width: 100%; border: 0; color-scheme: light" data-unmarshal></iframe>`;
  const getScript = () => `<script src="${site.url}frame.js" async></script>`;
  const getHeights = (page) =>
    page.locator('iframe').evaluateAll((frames) => frames.map((frame) => frame.offsetHeight));
  const expectHeights = (page, heights) => expect.poll(() => getHeights(page)).toEqual(heights);

  test('each of two snippets grows and shrinks with its own content', async () => {
    const editor = await open('box/');
    await expect.poll(() => getSnippet(editor, 'Iframe')).toContain('height="30"');
    const page = await paste((await getSnippet(editor, 'Iframe')).repeat(2));
    const button = page.frameLocator('iframe >> nth=1').getByText('answer');
    await button.click();
    await expectHeights(page, [30, 530]);
    await button.click();
    await expectHeights(page, [30, 30]);
  });

  test('it keeps its height until the script arrives, and other windows cannot resize it', async () => {
    const page = await paste(`${getFrame()}<iframe srcdoc="" height="20" style="border: 0"></iframe>`);
    await page.frameLocator('iframe >> nth=0').getByText('answer').waitFor();
    expect(await getHeights(page)).toEqual([400, 20]);
    await page.addScriptTag({ url: `${site.url}frame.js` });
    await expectHeights(page, [30, 20]);

    /** Sends a size from a frame, and waits until the page has received it. */
    async function sendSize(frame) {
      await page.evaluate(() => {
        window.received = new Promise((resolve) =>
          addEventListener('message', ({ data }) => data.height === 999 && resolve(0)),
        );
      });
      await frame.evaluate(() => parent.postMessage({ unmarshal: 'size', height: 999 }, '*'));
      await page.evaluate(() => window.received);
    }
    const [snippet, other] = await Promise.all((await page.$$('iframe')).map((frame) => frame.contentFrame()));
    await sendSize(other);
    await snippet.goto(`${site.blogUrl}embed.css`);
    await sendSize(snippet);
    expect(await getHeights(page)).toEqual([30, 20]);
  });

  test('a host page cannot send settings', async () => {
    const page = await paste(getFrame().replace('<iframe', '<iframe name="unmarshal-preview"'));
    const frame = page.frame('unmarshal-preview');
    await frame.evaluate(() => {
      window.received = new Promise((resolve) => addEventListener('message', () => setTimeout(resolve, 100)));
    });
    await page.evaluate(() => frames[0].postMessage({ unmarshal: 'settings', query: '' }, '*'));
    await frame.evaluate(() => window.received);
    expect(await frame.locator('#root').innerHTML()).toBe('');
  });

  test.each([
    ['?min_height=100vh', 400],
    ['?height=100vh&padding=50', 500],
    ['?height=50vh', 400],
  ])('content that follows its frame settles: %s', async (query, height) => {
    const page = await paste(getFrame(query) + getScript());
    await page.locator('iframe[style*="height"]').waitFor();
    await expectHeights(page, [height]);
    await page.waitForTimeout(500);
    await expectHeights(page, [height]);
  });

  test.each([
    ['menu', '', 30],
    ['dialog', '', 30],
    ['dialog', '?height=3000px', 3000],
  ])('an open %s is whole and in view, and gives its room back %s', async (role, query, height) => {
    const page = await paste(`${getFrame(query)}${getScript()}<div style="height: 2000px"></div>`);
    await expectHeights(page, [height]);
    const frame = previewOf(page);
    await frame.getByRole('button', { name: role }).click();
    async function isInView(element) {
      const [box, frameBox] = [await element.boundingBox(), await page.locator('iframe').boundingBox()];
      const bottom = Math.min(frameBox.y + frameBox.height, page.viewportSize().height);
      return box.y >= Math.max(frameBox.y, 0) && box.y + box.height <= bottom;
    }
    await expect.poll(() => isInView(frame.getByRole(role))).toBe(true);
    await frame.getByText('Close').click();
    await expectHeights(page, [height]);
    await expect.poll(() => isInView(frame.getByRole('button', { name: role }))).toBe(true);
  });

  test("it is transparent on a dark page, and the system's theme changes neither it nor the link", async () => {
    const options = { colorScheme: 'dark' } as const;
    const page = await paste(`<meta name="color-scheme" content="dark">${getFrame()}${getScript()}`, options);
    await expectHeights(page, [30]);
    const getPatch = (y) => page.screenshot({ clip: { x: 900, y, width: 10, height: 10 } });
    expect(await getPatch(15)).toEqual(await getPatch(200));
    for (const view of [previewOf(page), await open('box/embed.html', options)]) {
      expect(await view.locator('#end').evaluate((box) => getComputedStyle(box).color)).toBe('rgb(0, 0, 0)');
    }
  });

  test('a link leaves the frame, and a #hash link stays in it', async () => {
    const page = await paste(getFrame());
    await previewOf(page).getByText('Down').click();
    await expect.poll(() => page.frames()[1].url()).toMatch(/#end$/);
    await previewOf(page).getByText('Away').click();
    await page.waitForURL(`${site.url}index.html`);
  });
});

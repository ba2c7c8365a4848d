// The rows of the table. Each component is in `fixtures/site/src/`.
import { expect } from 'vitest';
import type { View } from './view.ts';

/** The arguments of `unmarshal site`, by the folder that it writes. */
export const sites = {
  tailwind: ['src/newsletter.jsx'],
  emotion: ['src/like-card.jsx'],
  'styled-components': ['src/follow-card.jsx'],
  'css-modules': ['src/quote.jsx'],
  bootstrap: ['src/offer.jsx'],
  plain: ['src/plain.jsx'],
};
export type SiteName = keyof typeof sites;

export interface Component {
  name: string;
  site: SiteName;
  /** The component's folder, in a site with several components. */
  slug?: string;
  /** Uses the component, and leaves nothing open. The absolute values keep an unstyled link from being the standard. */
  use(view: View): Promise<void>;
}

async function useDialog(view: View): Promise<void> {
  await view.expectShown('open-dialog', { 'background-color': 'rgb(15, 118, 110)' });
  await view.click('open-dialog');
  await view.expectShown('dialog', { 'background-color': 'rgb(255, 255, 255)', color: 'rgb(15, 23, 42)' });
  await view.expectShown('overlay', { 'background-color': 'rgba(0, 0, 0, 0.5)' });
  await view.expectSameLook('dialog');

  await view.expectFocus('name');
  for (const id of ['subscribe', 'cancel', 'name']) {
    await view.press('Tab');
    await view.expectFocus(id);
  }
  await view.press('Escape');
  await view.expectHidden('dialog');
  await view.expectFocus('open-dialog');

  await view.press('Enter');
  await view.click('name');
  await view.type('Ada');
  await view.click('subscribe');
  await view.expectHidden('dialog');
  await view.expectShown('status', { text: 'Welcome, Ada' });
}

async function usePopover(view: View): Promise<void> {
  await view.click('open-popover');
  await view.expectShown('popover', { 'background-color': 'rgb(255, 255, 255)', 'border-top-width': '1px' });
  await view.expectSameLook('popover', 'open-popover');
  await view.expectFocus('close-popover');
  await view.press('Escape');
  await view.expectHidden('popover');
  await view.expectFocus('open-popover');

  for (const id of ['close-popover', 'heading', 'open-popover']) {
    await view.click('open-popover');
    await view.expectFocus('close-popover');
    await view.click(id);
    await view.expectHidden('popover');
  }
}

/** The click makes the library insert a rule that the first render did not need. */
async function useToggle(view: View, activeColor: string): Promise<void> {
  await view.expectShown('toggle', { 'background-color': 'rgb(71, 85, 105)' });
  await view.click('toggle');
  await view.expectShown('toggle', { 'background-color': activeColor });
  await view.expectSameLook('toggle');
}

async function useMenu(view: View): Promise<void> {
  await view.click('sort');
  await view.expectShown('cheapest', { 'background-color': 'rgb(67, 56, 202)' });
  await view.expectSameLook('menu', 'sort');
  await view.click('cheapest');
  await view.expectHidden('menu');
  await view.expectShown('sort', { text: 'Sort by cheapest' });

  await view.click('sort');
  await view.expectShown('menu');
  await view.click('heading');
  await view.expectHidden('menu');
}

export const components: Component[] = [
  { name: 'Tailwind with a Radix dialog', site: 'tailwind', use: useDialog },
  { name: 'Tailwind with a Radix popover', site: 'tailwind', use: usePopover },
  { name: 'Emotion', site: 'emotion', use: (view) => useToggle(view, 'rgb(190, 24, 93)') },
  { name: 'styled-components', site: 'styled-components', use: (view) => useToggle(view, 'rgb(29, 78, 216)') },
  {
    name: 'CSS modules with web fonts',
    site: 'css-modules',
    async use(view) {
      await view.expectShown('root', { 'background-color': 'rgb(255, 251, 235)', width: 336 });
      await view.expectShown('heading', { 'font-family': 'Pacifico, cursive' });
      await view.expectShown('author', { 'font-family': 'Lobster, cursive' });
      await expect.poll(() => view.probe('getLoadedFonts')).toEqual(expect.arrayContaining(['Pacifico', 'Lobster']));
    },
  },
  {
    name: 'Bootstrap',
    site: 'bootstrap',
    async use(view) {
      await view.expectShown('root', { color: 'rgb(33, 37, 41)', width: 288 });
      await view.click('claim');
      await view.expectShown('code', { 'background-color': 'rgb(209, 231, 221)' });
      await view.expectSameLook('root');
    },
  },
  { name: 'a menu that closes on an outside mousedown', site: 'plain', slug: 'sort-menu', use: useMenu },
  {
    name: 'content that grows',
    site: 'plain',
    slug: 'faq',
    async use(view) {
      await view.expectShown('root', { 'background-color': 'rgb(241, 245, 249)', width: 336 });
      await view.click('question');
      await view.expectShown('answer');
      await view.expectSameLook('root');
      await view.click('question');
      await view.expectHidden('answer');
    },
  },
  {
    name: 'a component that needs children',
    site: 'plain',
    slug: 'buy-box',
    async use(view) {
      await view.expectShown('buy', { text: 'Buy a loaf', 'background-color': 'rgb(67, 56, 202)' });
      await view.click('label');
      await view.expectShown('status', { text: '1 in the basket' });
    },
  },
];

import type { Schema } from '@unmarshal/core';
import type { ComponentType } from 'react';
import type { ComponentStore } from './saved/component-store.js';

export interface SiteComponent {
  Component: ComponentType<object>;
  schema: Schema;
  /** The component's name in JSX. */
  name: string;
  /** The name in kebab case. In a site of several components, it is the folder of the component's pages. */
  slug: string;
  /** The name of the custom element. */
  tag: string;
  isConfigurable: boolean;
  sampleProps: object | undefined;
  /** Missing if no module of the site exports a `store`. */
  store?: ComponentStore;
}

/** What the build passes to the `mount` function of each page. */
export interface Site {
  components: SiteComponent[];
  /** The module's `siteMessages` export. */
  messages: object | undefined;
  /** The site is served by the command, as opposed to written with `--out`. */
  isServed: boolean;
}

/** Returns the component that this page is for. The front page has none. */
export const getPageComponent = ({ components }: Site): SiteComponent | undefined =>
  components.find(({ slug }) => slug === document.documentElement.dataset.component);

export const getRootElement = (): HTMLElement => document.getElementById('root') as HTMLElement;

/** A very long link has its query in the fragment, as in `embed.html#?title=…`, so that no server rejects it. */
export const getFragmentQuery = (): string => (location.hash.startsWith('#?') ? location.hash.slice(1) : '');

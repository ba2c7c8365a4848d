import type { Schema } from '@unmarshal/core';
import type { ComponentType } from 'react';

export interface SiteComponent {
  Component: ComponentType<object>;
  schema: Schema;
  name: string;
  slug: string;
  tag: string;
  isConfigurable: boolean;
  sampleProps: object | undefined;
}

/** What the build passes to a page. */
export interface Site {
  components: SiteComponent[];
  messages: object | undefined;
  isServed: boolean;
}

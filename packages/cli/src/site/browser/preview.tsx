import type { Schema } from '@unmarshal/core';
import { useUnmarshal } from '@unmarshal/react';
import type { ComponentType, ReactElement } from 'react';

/** What an entry gives its page. */
export interface PageProps {
  Component: ComponentType<object>;
  schema: Schema;
  name: string;
  tag: string;
}

/** The component, with the config as its props, so that it need not use a hook of ours. */
export function Preview({ Component, schema }: PageProps): ReactElement {
  return <Component {...useUnmarshal(schema)} />;
}

import type { Schema } from '@unmarshal/core';
import { useUnmarshal } from '@unmarshal/react';
import type { ComponentType, ReactElement } from 'react';

/** What an entry gives its page. */
export interface PageProps {
  Component: ComponentType<object>;
  schema: Schema;
  name: string;
  tag: string;
  isConfigurable: boolean;
}

/** The component, with the config as its props, so that it need not use a hook of ours. */
function WithConfig({ Component, schema }: PageProps): ReactElement {
  return <Component {...useUnmarshal(schema)} />;
}

/** A configurable component reads the link itself, and must not receive the schema's defaults as props. */
export function Preview(props: PageProps): ReactElement {
  return props.isConfigurable ? <props.Component /> : <WithConfig {...props} />;
}

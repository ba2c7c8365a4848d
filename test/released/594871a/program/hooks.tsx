import type { Explanation, Lookup, Schema } from '@unmarshal/core';
import { ConfigProvider, useExplain } from '@unmarshal/react';
import type { ReactElement } from 'react';
import { renderToString } from 'react-dom/server';
import { summarize } from './print.js';

interface ProbeProps {
  schema: Schema;
  own: Lookup | undefined;
  onRead(explanation: Explanation<unknown>): void;
}

function Probe({ schema, own, onRead }: ProbeProps): null {
  onRead(useExplain(schema, own));
  return null;
}

/** What `useExplain` returns on a server, under a provider of `overrides` and then each of the scopes. */
export function explainWithHook(overrides: Lookup, schema: Schema, scopes: string[] = [], own?: Lookup): object {
  let explanation: Explanation<unknown> | undefined;
  const onRead = (result: Explanation<unknown>): void => {
    explanation = result;
  };
  let tree: ReactElement = <Probe schema={schema} own={own} onRead={onRead} />;
  for (const scope of [...scopes].reverse()) tree = <ConfigProvider scope={scope}>{tree}</ConfigProvider>;
  renderToString(<ConfigProvider overrides={overrides}>{tree}</ConfigProvider>);
  if (!explanation) throw new Error('The component did not render');
  return summarize(explanation, schema);
}

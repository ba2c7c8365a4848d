'use client';
import { type Context, useContext, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { HubContext, type Settings, SettingsContext } from './context.js';
import { Reader } from './reader.js';
import { answers, createView, type Request } from './view.js';

/** A new array round the same reader renders the component again. */
const createState = (): [Reader] => [new Reader()];

/** The live answer to a request. Every hook that reads a config is this one. */
export function useView(request: Request): unknown {
  const hub = useContext(HubContext);
  const [state, render] = useState(createState);
  const reader = state[0];
  reader.render = render;
  const committed = reader.view;
  const current = committed && answers(committed, request) ? committed : createView(request, committed);

  // A provider's new props reach its hub when it commits, which is too late for a component in the same render.
  // Context has them in time, but renders all who read it at every change. So only those whom they affect read it.
  const needsContext = hub?.affects(current);
  const fromContext = useContext((needsContext ? SettingsContext : HubContext) as Context<unknown>);
  const view = needsContext ? createView(request, current) : current;
  reader.begin(view, hub, needsContext ? (fromContext as Settings) : hub?.settings);

  // React knows whether this is hydration, and starts a slow mount again if a lookup changes during it.
  useSyncExternalStore(reader.afterCommit, reader.isCurrent, reader.isCurrentOnServer);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `commit` takes both from the reader, to save a closure
  useInsertionEffect(reader.commit, [view, reader.value]);
  return reader.value;
}

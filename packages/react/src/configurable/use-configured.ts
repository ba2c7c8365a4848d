'use client';
import type { Schema } from '@unmarshal/core';
import {
  type PropChanges,
  type Resolution,
  resolveShared,
  type Stack,
  selectChanges,
  uncheckedPropsLookup,
} from '@unmarshal/core/internal';
import { type ComponentType, type ReactElement, type Ref, useContext } from 'react';
import { jsx } from 'react/jsx-runtime';
import { StoreContext } from '../context.js';
import { PortableProviderContext, warnAboutOtherVersion } from '../other-versions/portable-context.js';
import type { ReadStrategy } from '../request.js';
import { ChangeBoundary } from './change-boundary.js';

/** The members that `configurable` adds to its result. */
export interface ConfigurableStatics {
  schema: Schema;
  '~original': ComponentType<object>;
}

export const isConfigurable = (value: unknown): value is ConfigurableStatics =>
  (value as Partial<ConfigurableStatics> | undefined)?.['~original'] !== undefined;

/** Returns what the lookups, presets and computed defaults change. Instances share that result where they can. */
const CHANGES_STRATEGY: ReadStrategy = {
  passesProps: true,
  read(request, onServer) {
    const { schema, props, snapshot } = request;
    const stack = request.stack as Stack;
    const shared = resolveShared(stack, schema, onServer);
    request.ignoresProps = !!shared;
    return shared ?? stack.resolve(schema, [uncheckedPropsLookup(props)], snapshot, onServer);
  },
  select: (snapshot, previous) => selectChanges(snapshot as Resolution, previous as PropChanges | undefined),
};

/** Renders a component with the changes applied to its props. */
export function useConfigured(
  Component: ComponentType<object>,
  schema: Schema,
  props: object,
  forwardedRef: Ref<unknown>,
): ReactElement {
  // A provider cannot appear or disappear without remounting this component, so the same hooks run in every render.
  const store = useContext(StoreContext);
  const changes = store?.useConfig(store, {
    schema,
    props,
    lookup: undefined,
    scope: undefined,
    strategy: CHANGES_STRATEGY,
  }) as PropChanges | undefined;
  // biome-ignore lint/correctness/useHookAtTopLevel: an instance has a store in every render, or in none
  if (!store && useContext(PortableProviderContext)) warnAboutOtherVersion();
  return jsx(ChangeBoundary, { Component, schema, ownProps: props, forwardedRef, changes, store });
}

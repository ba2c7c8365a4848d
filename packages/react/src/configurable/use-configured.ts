'use client';
import type { Lookup, Schema } from '@unmarshal/core';
import {
  type PropChanges,
  type Resolution,
  resolveShared,
  resolveWithoutLookups,
  selectChanges,
  uncheckedPropsLookup,
} from '@unmarshal/core/internal';
import type { ComponentType, ReactElement, Ref } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { ReadStrategy } from '../request.js';
import { useConfig } from '../use-config.js';
import { ChangeBoundary } from './change-boundary.js';

/** The members that `configurable` adds to its result. */
export interface ConfigurableStatics {
  schema: Schema;
  '~original': ComponentType<object>;
}

export const isConfigurable = (value: unknown): value is ConfigurableStatics =>
  (value as Partial<ConfigurableStatics> | undefined)?.['~original'] !== undefined;

/** Returns what the lookups, presets and computed defaults change. Instances share that result where they can. */
export const CHANGES_STRATEGY: ReadStrategy = {
  passesProps: true,
  read(request, onServer) {
    const { stack, schema, own, snapshot } = request;
    const props = request.props as object;
    if (!stack) {
      const resolution = resolveWithoutLookups(schema, props, snapshot);
      request.ignoresProps = !resolution;
      return resolution;
    }
    const shared = own ? undefined : resolveShared(stack, schema, onServer);
    request.ignoresProps = !!shared;
    return shared ?? stack.resolve(schema, [uncheckedPropsLookup(props), ...(own?.lookups ?? [])], snapshot, onServer);
  },
  select: (snapshot, previous) => selectChanges(snapshot as Resolution, previous as PropChanges | undefined),
};

/** Renders a component with the changes applied to its props. `lookup` ranks just below the props, and needs a
 * `strategy` that subscribes to it. */
export function useConfigured(
  Component: ComponentType<object>,
  schema: Schema,
  props: object,
  forwardedRef: Ref<unknown>,
  lookup?: Lookup,
  strategy: ReadStrategy = CHANGES_STRATEGY,
): ReactElement {
  const changes = useConfig({ schema, props, lookup, scope: undefined, strategy }) as PropChanges | undefined;
  return jsx(ChangeBoundary, { Component, schema, ownProps: props, forwardedRef, changes });
}

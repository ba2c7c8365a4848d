'use client';
import type { Explanation, Lookup, Schema } from '@unmarshal/core';
import {
  getLinkLists,
  getRejectedValues,
  type LinkLists,
  type RejectedValues,
  type Resolution,
} from '@unmarshal/core/internal';
import { useMemo } from 'react';
import { readOtherVersion } from '../other-versions/read-other-version.js';
import type { ReadStrategy } from '../request.js';
import { useConfig } from '../use-config.js';
import { EXPLAIN_STRATEGY } from '../use-explain.js';

type Selected = [Explanation<unknown>, Resolution];

const PANEL_STRATEGY: ReadStrategy = {
  getOwnLookups: (args) => EXPLAIN_STRATEGY.getOwnLookups?.(args),
  read: (request, onServer) => EXPLAIN_STRATEGY.read(request, onServer),
  select(snapshot, previous) {
    const [before] = (previous as Selected | undefined) ?? [];
    const explanation = EXPLAIN_STRATEGY.select?.(snapshot, before);
    return [explanation, snapshot];
  },
};

/** Like `useExplain`, but also returns the link's names for records and its rejected values, under the scope `prefix`. */
export function usePanelConfig(
  schema: Schema,
  lookup: Lookup | undefined,
  prefix: string,
): [Explanation<unknown>, LinkLists, RejectedValues] {
  const args = { schema, props: undefined, lookup, scope: undefined, strategy: PANEL_STRATEGY };
  const [explanation, resolution] = useConfig(args, readOtherVersion) as Selected;
  const lists = useMemo(() => getLinkLists(resolution, prefix), [resolution, prefix]);
  const rejected = useMemo(() => getRejectedValues(resolution, prefix), [resolution, prefix]);
  return [explanation, lists, rejected];
}

'use client';
import type { Explanation, Lookup, Schema } from '@unmarshal/core';
import { getLinkLists, type LinkLists, type Resolution } from '@unmarshal/core/internal';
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

/** Like `useExplain`, but also returns the names that the link uses for records under the scope `prefix`. */
export function usePanelConfig(
  schema: Schema,
  lookup: Lookup | undefined,
  prefix: string,
): [Explanation<unknown>, LinkLists] {
  const args = { schema, props: undefined, lookup, scope: undefined, strategy: PANEL_STRATEGY };
  const [explanation, resolution] = useConfig(args, readOtherVersion) as Selected;
  return [explanation, useMemo(() => getLinkLists(resolution, prefix), [resolution, prefix])];
}

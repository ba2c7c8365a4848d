'use client';
import type { Config, Explanation, Lookup, Schema } from '@unmarshal/core';
import { explainResolution, type Resolution, same } from '@unmarshal/core/internal';
import { getOwnLookups, resolveRequest } from './lookup-strategy.js';
import { readOtherVersion } from './other-versions/read-other-version.js';
import type { ReadStrategy } from './request.js';
import { useConfig } from './use-config.js';

export const EXPLAIN_STRATEGY: ReadStrategy = {
  getOwnLookups,
  read: resolveRequest,
  select(resolution, previous) {
    const next = explainResolution(resolution as Resolution);
    const before = previous as Explanation<unknown> | undefined;
    const isSame = before?.config === next.config && same(before, next);
    return isSame ? before : next;
  },
};

/**
 * Returns the live config with its origins, issues and status. Lookups have the same precedence as in `useUnmarshal`.
 */
export function useExplain<S extends Schema>(schema: S, lookup?: Lookup): Explanation<Config<S>> {
  const args = { schema, props: undefined, lookup, scope: undefined, strategy: EXPLAIN_STRATEGY };
  return useConfig(args, readOtherVersion) as Explanation<Config<S>>;
}

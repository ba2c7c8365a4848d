'use client';
import type { Config, Explanation, Lookup, Schema } from '@unmarshal/core';
import { explainResolution, type Resolution, same } from '@unmarshal/core/internal';
import { ownOf, readWithLookups } from './own-lookup.js';
import { useView } from './use-view.js';
import type { Kind } from './view.js';

const EXPLANATION: Kind = {
  ownOf,
  read: readWithLookups,
  select(resolution, last) {
    const next = explainResolution(resolution as Resolution);
    const before = last as Explanation<unknown> | undefined;
    const isSame = before?.config === next.config && same(before, next);
    return isSame ? before : next;
  },
};

/** The live config with its origins, issues and status. Lookups rank as in `useUnmarshal`. */
export function useExplain<S extends Schema>(schema: S, lookup?: Lookup): Explanation<Config<S>> {
  return useView({ schema, props: undefined, lookup, scope: undefined, kind: EXPLANATION }) as Explanation<Config<S>>;
}

'use client';
import type { Config, Explanation, Lookup, Schema } from '@unmarshal/core';
import { explainResolution, type Resolution, same } from '@unmarshal/core/bindings';
import { useState } from 'react';
import { useResolution } from './use-resolution.js';

function createExplainer(): (resolution: Resolution) => Explanation<unknown> {
  let explained: Resolution | undefined;
  let last: Explanation<unknown>;
  return (resolution) => {
    if (resolution !== explained) {
      const next = explainResolution(resolution);
      if (!same(last, next) || last.config !== next.config) last = next;
      explained = resolution;
    }
    return last;
  };
}

/** The live config with its origins, issues and status. Lookups rank as in `useUnmarshal`. */
export function useExplain<S extends Schema>(schema: S, lookup?: Lookup): Explanation<Config<S>> {
  const [explainer] = useState(createExplainer);
  return useResolution(schema, lookup, explainer) as Explanation<Config<S>>;
}

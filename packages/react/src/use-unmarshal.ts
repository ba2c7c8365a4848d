'use client';
import type { Config, Lookup, Schema } from '@unmarshal/core';
import { propsOf } from '@unmarshal/core/internal';
import { LOOKUP_STRATEGY } from './lookup-strategy.js';
import { readOtherVersion } from './other-versions/read-other-version.js';
import { PROPS_STRATEGY } from './props-strategy.js';
import { useConfig } from './use-config.js';

/**
 * Returns the live config. The providers' `overrides` win, then `lookup`, then the providers' `lookup`, then the
 * defaults. The component re-renders only when its config changes.
 */
export function useUnmarshal<S extends Schema>(schema: S, lookup?: Lookup): Config<S> {
  const props = lookup && propsOf(lookup);
  const args = props
    ? { schema, props, lookup: undefined, scope: undefined, strategy: PROPS_STRATEGY }
    : { schema, props: undefined, lookup, scope: undefined, strategy: LOOKUP_STRATEGY };
  return useConfig(args, readOtherVersion) as Config<S>;
}

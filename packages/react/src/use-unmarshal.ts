'use client';
import type { Config, Lookup, Schema } from '@unmarshal/core';
import { useResolution } from './use-resolution.js';

/**
 * The live config. The providers' `overrides` win, then `lookup`, then the providers' `lookup`, then the defaults.
 * The component renders again only when its config changes.
 */
export function useUnmarshal<S extends Schema>(schema: S, lookup?: Lookup): Config<S> {
  return useResolution(schema, lookup, ({ config }) => config) as Config<S>;
}

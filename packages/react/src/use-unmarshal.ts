'use client';
import type { Config, Lookup, Schema } from '@unmarshal/core';
import { propsOf } from '@unmarshal/core/internal';
import { OWN_LOOKUP } from './own-lookup.js';
import { OWN_PROPS } from './own-props.js';
import { useView } from './use-view.js';

/**
 * The live config. The providers' `overrides` win, then `lookup`, then the providers' `lookup`, then the defaults.
 * The component renders again only when its config changes.
 */
export function useUnmarshal<S extends Schema>(schema: S, lookup?: Lookup): Config<S> {
  const props = lookup && propsOf(lookup);
  const request = props
    ? { schema, props, lookup: undefined, scope: undefined, kind: OWN_PROPS }
    : { schema, props: undefined, lookup, scope: undefined, kind: OWN_LOOKUP };
  return useView(request) as Config<S>;
}

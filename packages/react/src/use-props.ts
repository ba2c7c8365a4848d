'use client';
import type { Config, PropsInput, Schema } from '@unmarshal/core';
import { OWN_PROPS } from './own-props.js';
import { restOf } from './rest-props.js';
import { useView } from './use-view.js';

/** The props that are no settings. Where a schema's type is not known, neither is which those are. */
type Rest<P, S> = string extends keyof Config<S>
  ? Record<string, unknown>
  : P extends unknown
    ? { [Name in keyof P as Name extends keyof Config<S> ? never : Name]: P[Name] }
    : never;

/**
 * A component's live config, and the props that are outside its schema. The providers' `overrides` win, then the
 * props, then the providers' `lookup`, then the defaults. `scope` names this one instance, and not its children.
 */
export function useProps<S extends Schema, P extends object>(
  schema: S,
  props: P & NoInfer<PropsInput<S>>,
  options?: { scope?: string | undefined },
): [config: Config<S>, rest: Rest<P, S>] {
  const config = useView({ schema, props, lookup: undefined, scope: options?.scope, kind: OWN_PROPS });
  return [config as Config<S>, restOf(props, schema) as Rest<P, S>];
}

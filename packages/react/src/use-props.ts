'use client';
import type { Config, PropsInput, Schema } from '@unmarshal/core';
import { PROPS_STRATEGY } from './props-strategy.js';
import { getRestProps } from './rest-props.js';
import { useConfig } from './use-config.js';

/** The props that the schema does not declare. If the type of the schema is unknown, so are these props. */
type Rest<P, S> = string extends keyof Config<S>
  ? Record<string, unknown>
  : P extends unknown
    ? { [Name in keyof P as Name extends keyof Config<S> ? never : Name]: P[Name] }
    : never;

/**
 * Returns a component's live config, and the props that its schema does not declare. The providers' `overrides` win,
 * then the props, then the providers' `lookup`, then the defaults. `scope` applies to this instance only, not to its
 * children.
 */
export function useProps<S extends Schema, P extends object>(
  schema: S,
  props: P & NoInfer<PropsInput<S>>,
  options?: { scope?: string | undefined },
): [config: Config<S>, rest: Rest<P, S>] {
  const config = useConfig({ schema, props, lookup: undefined, scope: options?.scope, strategy: PROPS_STRATEGY });
  return [config as Config<S>, getRestProps(props, schema) as Rest<P, S>];
}

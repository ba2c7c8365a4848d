import type { Issue, Origin } from '../issues/issue.js';
import { problemOf } from '../issues/schema-wording.js';
import { type Lookup, type Status, toLookups } from '../lookups/lookup.js';
import type { Schema } from '../schema/field.js';
import type { CheckedConfig, Config } from '../schema/infer.js';
import { issuesOf } from './issues.js';
import { createLayers } from './layer.js';
import type { Layer, Resolution } from './model.js';
import { getOrigins } from './origins.js';
import { getPlan } from './plan.js';
import { resolve } from './resolve.js';

/** A config, with where each value came from and what went wrong. */
export interface Explanation<C> {
  config: C;
  /** Where each setting's value came from, by the setting's path. */
  origins: Record<string, Origin>;
  issues: Issue[];
  /** `loading` while any lookup is loading. Otherwise `error` if a lookup has failed, or else `ready`. */
  status: Status;
}

/** Thrown by `unmarshalOrThrow`. Its message lists every error. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';

  constructor(readonly issues: readonly Issue[]) {
    const lines = issues.map((issue) => {
      const { location, source, code, reason } = issue;
      const needsLocation = code !== 'required' && reason?.kind !== 'file';
      return needsLocation ? `${location ?? source}: ${problemOf(issue)}` : problemOf(issue);
    });
    super(['The configuration is not valid:', ...lines].join('\n  - '));
  }
}

function resolveOnce(lookup: Lookup, schema: Schema): Resolution {
  const lookups = toLookups(lookup);
  const plan = getPlan(schema);
  const layers: Layer[] = [];
  for (const lookupObject of lookups) layers.push(...createLayers(lookupObject, plan));
  return resolve(plan, layers);
}

export function explainResolution(resolution: Resolution): Explanation<unknown> {
  const { config, layers } = resolution;
  const origins = getOrigins(resolution);
  const issues = issuesOf(resolution);
  // A lookup may fail while the origins and issues are built, so the status comes last.
  const statuses = layers.map(({ lookup: { status, failure } }) => (failure ? 'error' : status));
  return {
    config,
    origins,
    issues,
    status: statuses.includes('loading') ? 'loading' : statuses.includes('error') ? 'error' : 'ready',
  };
}

/**
 * Returns the frozen config. An invalid value never throws: the setting falls back to the next lookup, and then to its
 * default. An invalid schema does throw.
 */
export function unmarshal<S extends Schema>(lookup: Lookup, schema: S): Config<S> {
  return resolveOnce(lookup, schema).config as Config<S>;
}

/** Returns the config with its origins, issues and status. */
export function explain<S extends Schema>(lookup: Lookup, schema: S): Explanation<Config<S>> {
  return explainResolution(resolveOnce(lookup, schema)) as Explanation<Config<S>>;
}

/** Returns the config, or throws one `ConfigError` that lists every error. */
export function unmarshalOrThrow<S extends Schema>(lookup: Lookup, schema: S): CheckedConfig<S> {
  const resolution = resolveOnce(lookup, schema);
  const errors = issuesOf(resolution).filter((issue) => issue.severity === 'error');
  if (errors.length > 0) throw new ConfigError(errors);
  return resolution.config as CheckedConfig<S>;
}

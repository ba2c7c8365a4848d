import { type Lookup, type Status, toLookups } from '../lookups/lookup.js';
import type { Schema } from '../schema/field.js';
import type { CheckedConfig, Config } from '../schema/infer.js';
import { planOf } from '../schema/plan.js';
import { type Issue, issuesOf, type Origin, originOf, withoutOutcome } from './issues.js';
import { createLayer } from './layer.js';
import { type Resolution, resolve } from './resolve.js';

/** A config, with where each value came from and what went wrong. */
export interface Explanation<C> {
  config: C;
  /** By path. */
  origins: Record<string, Origin>;
  issues: Issue[];
  /** `loading` while any lookup is, else `error` if one has failed, else `ready`. */
  status: Status;
}

/** Thrown by `unmarshalOrThrow`. Its message lists every error. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';

  constructor(readonly issues: readonly Issue[]) {
    const lines = issues.map(({ location, source, code, message }) =>
      code === 'required' || (location && message.startsWith(location)) ? message : `${location ?? source}: ${message}`,
    );
    super(['The configuration is not valid:', ...lines.map(withoutOutcome)].join('\n  - '));
  }
}

function resolveOnce(lookup: Lookup, schema: Schema): Resolution {
  const lookups = toLookups(lookup);
  const plan = planOf(schema);
  const layers = lookups.map((one) => createLayer(one, plan));
  return resolve(plan, layers);
}

export function explainResolution(resolution: Resolution): Explanation<unknown> {
  const { config, plan, layers, used } = resolution;
  const origins = plan.slots.map(({ path, index }): [string, Origin] => {
    const reading = used[index];
    return [path, reading ? originOf(reading) : { source: 'default' }];
  });
  const statuses = layers.map(({ status, failure }) => (failure ? 'error' : status));
  return {
    config,
    origins: Object.fromEntries(origins),
    issues: issuesOf(resolution),
    status: statuses.includes('loading') ? 'loading' : statuses.includes('error') ? 'error' : 'ready',
  };
}

/** The frozen config. Bad input never throws: the next lookup, then the default, is used. A bad schema does. */
export function unmarshal<S extends Schema>(lookup: Lookup, schema: S): Config<S> {
  return resolveOnce(lookup, schema).config as Config<S>;
}

/** The config with its origins, issues and status. */
export function explain<S extends Schema>(lookup: Lookup, schema: S): Explanation<Config<S>> {
  return explainResolution(resolveOnce(lookup, schema)) as Explanation<Config<S>>;
}

/** The config, or one `ConfigError` that lists every error. */
export function unmarshalOrThrow<S extends Schema>(lookup: Lookup, schema: S): CheckedConfig<S> {
  const resolution = resolveOnce(lookup, schema);
  const errors = issuesOf(resolution).filter((issue) => issue.severity === 'error');
  if (errors.length > 0) throw new ConfigError(errors);
  return resolution.config as CheckedConfig<S>;
}

// Sample props rank below every lookup, and below the presets that a lookup chooses.
import { fields, type LookupObject, type Schema, type SettingInfo } from '@unmarshal/core';
import {
  explainResolution,
  getOrCreate,
  isPlain,
  type Resolution,
  same,
  valueAt,
  withValueAt,
} from '@unmarshal/core/internal';

type Values = Record<string, unknown>;
type Resolve = (lowest: LookupObject[]) => Resolution;

/** Returns the settings that get their value from a preset which a lookup chose, directly or through other presets. */
function findChosen(settings: readonly SettingInfo[], resolution: Resolution): SettingInfo[] {
  const { config, origins } = explainResolution(resolution);
  const chosen = new Set<string>();
  const isChosen = (path: string) => chosen.has(path) || !['default', 'preset'].includes(origins[path]?.source ?? '');
  const segmentsOf = (path: string) => settings.find((setting) => setting.path === path)?.segments ?? [];
  for (let count = -1; count < chosen.size; ) {
    count = chosen.size;
    for (const { path, presets } of settings) {
      const preset = presets.find(({ path, member }) => same(valueAt(config, segmentsOf(path)), member));
      if (preset && isChosen(preset.path)) chosen.add(path);
    }
  }
  return settings.filter(({ path }) => chosen.has(path));
}

/** Returns a function that resolves a schema with the sample props as its lowest lookup. */
export function createSampleResolver(
  schema: Schema,
  sampleProps: object | undefined,
  toLookup: (props: object) => LookupObject,
): (resolve: Resolve) => Resolution {
  if (!sampleProps) return (resolve) => resolve([]);
  const settings = fields(schema);
  const hasPresets = settings.some(({ presets }) => presets.length > 0);
  /** The resolver caches by lookup, so the same samples must give the same object. */
  const lookups = new Map<string, LookupObject>();
  return (resolve) => {
    const chosen = hasPresets ? findChosen(settings, resolve([])) : [];
    const omit = (props: object, { segments }: SettingInfo) => withValueAt(props, segments, undefined);
    const key = JSON.stringify(chosen.map(({ path }) => path));
    return resolve([getOrCreate(lookups, key, () => toLookup(chosen.reduce(omit, sampleProps)))]);
  };
}

/** Returns the sample props with `props` over them. A holder keeps the members that `props` does not set. */
export function withSamples(props: Values, samples: Values | undefined, schema: object): Values {
  if (!samples) return props;
  const merged = { ...samples };
  for (const [name, prop] of Object.entries(props)) {
    const holder = valueAt(schema, [name]) as { type: string; children: object } | undefined;
    const sample = samples[name];
    if (holder?.type === 'holder' && isPlain(prop) && isPlain(sample)) {
      merged[name] = withSamples(prop as Values, sample as Values, holder.children);
    } else if (prop !== undefined) merged[name] = prop;
  }
  return merged;
}

// Turns a resolution into the changes that it makes to a developer's props.
import { valueAt } from '../plain-data.js';
import type { Candidate, Layer, Resolution, ResolvedList } from '../resolver/model.js';
import { isSecretValue } from '../resolver/origins.js';
import { applyChanges, type Change, markAsCopy, type PropChanges } from './apply-changes.js';

/** Returns a record as the component receives it: the object that it came from, with the changes applied. */
function toRecordProp(record: Resolution): unknown {
  const { item, unchecked } = (record.layers.at(-1) as Layer).lookup;
  return applyChanges(unchecked ? item : (item ?? {}), getChanges(record), !unchecked);
}

/** Returns the key that set a value. If one member is a list's only change, that is the member's key. */
function getKey(candidate: Candidate, list: ResolvedList | undefined): string {
  const members = list?.records.flatMap(({ used }) => used.filter((member) => member && !member.lookup.trusted)) ?? [];
  const { lookup, key = '', leaf } = (members.length === 1 && !list?.arrangement?.order && members[0]) || candidate;
  return lookup.locate?.(key, leaf)?.key ?? key;
}

/** Whether the schema declares a secret, or a value was built from one. */
const hasSecrets = ({ plan, used, lists }: Resolution): boolean =>
  plan.settings.some((setting) => setting.containsSecret || lists?.get(setting)?.records.some(hasSecrets)) ||
  used.some((candidate) => candidate && isSecretValue(candidate));

/** `isFallback` tells whether a prop would win over a candidate, for a resolution that was made without the props. */
export function getChanges(resolution: Resolution, isFallback?: (candidate: Candidate) => boolean): PropChanges {
  const { plan, config, used, lists } = resolution;
  const changes: Change[] = [];
  const defaults: Change[] = [];
  for (const setting of plan.settings) {
    const { segments, field, index } = setting;
    const candidate = used[index];
    if (!candidate) {
      if (field.defaultValue != null) defaults.push({ segments, value: field.defaultValue });
      continue;
    }
    const { lookup, raw } = candidate;
    const list = lists?.get(setting);
    const records = list && markAsCopy(list.records.map(toRecordProp));
    // Read from the config, where a value that has not changed keeps its identity.
    const value = records ?? valueAt(config, segments);
    if (lookup.unchecked) {
      // Presets and computed defaults may still change the members of a prop's records.
      if (records?.some((record, position) => !Object.is(record, (raw as unknown[])[position])))
        changes.push({ segments, value });
    } else if (list && list.inputs[0]?.value === field.defaultValue && lookup.source === 'default') {
      defaults.push({ segments, value });
    } else {
      const origin = lookup.trusted ? undefined : { source: lookup.source, key: getKey(candidate, list) };
      changes.push({ segments, value, origin, isFallback: isFallback?.(candidate) ?? false });
    }
  }
  return { changes, defaults, hasSecrets: hasSecrets(resolution) };
}

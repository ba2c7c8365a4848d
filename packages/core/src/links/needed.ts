// Which values a link has to hold, where a setting's fallback depends on the others. The resolver is asked.
import { same } from '../plain-data.js';
import { DEFAULT_SOURCE } from '../resolver/default-source.js';
import { createInnerLayer } from '../resolver/layer.js';
import type { Plan, Resolution, Setting } from '../resolver/model.js';
import { isDependent } from '../resolver/plan.js';
import { resolve } from '../resolver/resolve.js';

export type SettingValues = ReadonlyMap<Setting, unknown>;

/** What these values alone come to. No rule passes one over. */
function resolveAlone(plan: Plan, values: SettingValues): Resolution {
  const byPath = new Map([...values].map(([setting, value]) => [setting.path, value]));
  const keys = () => [...values.keys()].map(({ segments }) => segments[0] as string);
  const layer = createInnerLayer(DEFAULT_SOURCE, () => ({ keys, read: (path) => byPath.get(path) }), plan);
  return resolve(plan, [layer]);
}

/** The settings whose default is worked out from a secret. A value for one may be just that, so no link holds it. */
export function findComputedSecrets(plan: Plan, given: SettingValues): Setting[] {
  if (!plan.settings.some(({ containsSecret }) => containsSecret)) return [];
  return resolveAlone(plan, new Map([...given].filter(([setting]) => !setting.isComputed))).computedSecrets ?? [];
}

/** Takes out each dependent setting that would have the same value without being written. */
export function dropImplied(plan: Plan, values: Map<Setting, unknown>): void {
  const dependent = [...values.keys()].filter(isDependent);
  if (dependent.length === 0) return;
  const whole = resolveAlone(plan, values);
  const troubles = ({ rejected, pendingIssues = [] }: Resolution) => rejected.size + pendingIssues.length;
  for (const setting of dependent) {
    const value = values.get(setting);
    values.delete(setting);
    const without = resolveAlone(plan, values);
    // A value that is refused as a prop may still be text that the field reads.
    const isImplied = same(without.config, whole.config) && troubles(without) === troubles(whole);
    if (!isImplied) values.set(setting, value);
  }
}

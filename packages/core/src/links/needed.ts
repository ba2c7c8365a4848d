// Decides which values a link has to contain when settings depend on each other. It asks the resolver what a link with
// fewer values would produce.
import { same } from '../plain-data.js';
import { DEFAULT_SOURCE } from '../resolver/default-source.js';
import { createInnerLayer } from '../resolver/layer.js';
import type { Plan, Resolution, Setting } from '../resolver/model.js';
import { isDependent } from '../resolver/plan.js';
import { resolve } from '../resolver/resolve.js';

export type SettingValues = ReadonlyMap<Setting, unknown>;

/** Resolves these values with no other lookup. They are trusted, so no rule removes one. */
function resolveAlone(plan: Plan, values: SettingValues): Resolution {
  const byPath = new Map([...values].map(([setting, value]) => [setting.path, value]));
  const keys = () => new Set([...values.keys()].map(({ segments }) => segments[0] as string));
  return resolve(plan, [createInnerLayer(DEFAULT_SOURCE, () => ({ keys, read: (path) => byPath.get(path) }), plan)]);
}

/** Returns the settings whose default is computed from a secret. Their value may be that default, so no link has it. */
export function findComputedSecrets(plan: Plan, given: SettingValues): Setting[] {
  if (!plan.settings.some(({ containsSecret }) => containsSecret)) return [];
  return resolveAlone(plan, new Map([...given].filter(([setting]) => !setting.isComputed))).computedSecrets ?? [];
}

const countProblems = ({ rejected, pendingIssues = [] }: Resolution): number => rejected.size + pendingIssues.length;

/** Removes each dependent setting that would have the same value if it were left out. */
export function dropImplied(plan: Plan, values: Map<Setting, unknown>): void {
  const dependent = [...values.keys()].filter(isDependent);
  if (dependent.length === 0) return;
  const complete = resolveAlone(plan, values);

  /** Tries to remove all the settings at once, and then each half. */
  function drop(settings: readonly Setting[]): void {
    const rest = new Map(values);
    for (const setting of settings) rest.delete(setting);
    const without = resolveAlone(plan, rest);
    // A value that is rejected as a prop may still be text that the field can parse, so such a value is kept.
    if (same(without.config, complete.config) && countProblems(without) === countProblems(complete)) {
      for (const setting of settings) values.delete(setting);
    } else if (settings.length > 1) {
      drop(settings.slice(0, settings.length >> 1));
      drop(settings.slice(settings.length >> 1));
    }
  }

  // A setting that equals its fallback is nearly always implied. The exceptions are defaults that read each other.
  const fallbacks = complete.getFallbacks?.(dependent) ?? [];
  const likely = dependent.filter(
    (setting, index) => setting.records || same(fallbacks[index], complete.used[setting.index]?.value),
  );
  if (likely.length > 0) drop(likely);
}

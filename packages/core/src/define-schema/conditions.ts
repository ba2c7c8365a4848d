import { same, type Values, valueAt } from '../plain-data.js';
import type { PendingIssue, Plan, Resolution, Setting } from '../resolver/model.js';

/** Lets a plan say which settings apply, and warn of those that a link sets to no effect. */
export function addConditions(plan: Plan): void {
  const segments = new Map(plan.settings.map((setting) => [setting.path, setting.segments]));
  const unmet = ({ conditions = [] }: Setting, config: Values) =>
    conditions.filter(({ path, values }) => {
      const value = valueAt(config, segments.get(path) ?? []) ?? null;
      return !values.some((wanted) => same(wanted, value));
    });

  plan.applies = (setting, config) => unmet(setting, config).length === 0;
  plan.review = ({ found, config }: Resolution) =>
    found.used.flatMap((candidate): PendingIssue[] => {
      const conditions = candidate?.lookup.source === 'url' ? unmet(candidate.setting, config) : [];
      if (!candidate || conditions.length === 0) return [];
      return [{ severity: 'warning', code: 'no-effect', candidate, reason: { kind: 'condition', conditions } }];
    });
}

import type { Condition } from '../issues/issue.js';
import { same, valueAt } from '../plain-data.js';
import type { Resolution, Setting } from './model.js';

/** Returns the `when` conditions of a setting that do not hold in the config. */
export function getUnmetConditions({ conditions = [] }: Setting, { plan, config }: Resolution): Condition[] {
  return conditions.filter(({ path, values }) => {
    const { segments } = plan.settings.find((setting) => setting.path === path) as Setting;
    const value = valueAt(config, segments) ?? null;
    return !values.some((wanted) => same(wanted, value));
  });
}

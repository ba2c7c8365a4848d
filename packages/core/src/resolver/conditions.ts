import type { Condition } from '../issues/issue.js';
import { getOrCreate, same, valueAt } from '../plain-data.js';
import type { Plan, Resolution, Setting } from './model.js';

const settingsByPath = /* @__PURE__ */ new WeakMap<Plan, Map<string, Setting>>();

const indexByPath = ({ settings }: Plan) => new Map(settings.map((setting) => [setting.path, setting]));

/** Returns the `when` conditions of a setting that do not hold in the config. */
export function getUnmetConditions({ conditions = [] }: Setting, { plan, config }: Resolution): Condition[] {
  return conditions.filter(({ path, values }) => {
    const { segments } = getOrCreate(settingsByPath, plan, indexByPath).get(path) as Setting;
    const value = valueAt(config, segments) ?? null;
    return !values.some((wanted) => same(wanted, value));
  });
}

// A config, made ready for many components to lay their props over it.
import { getOrCreate, isObject, type Values } from '../plain-data.js';
import { fieldsFor, fieldsForPath } from '../resolver/allowed-fields.js';
import type { Plan, Setting } from '../resolver/model.js';
import { createPropChecker } from '../types/parse.js';
import type { Parse } from '../types/type.js';

/** How a prop is checked. */
export interface PropTarget {
  setting: Setting;
  /** One for each field that may take it. */
  checks: Parse[];
  /** Using it may give a warning. */
  isDeprecated: boolean;
}

/** The config, or a holder in it. */
export interface BaseConfig {
  config: Values;
  /** The same, unfrozen, since copying a frozen object is many times slower. */
  template: Values;
  /** The settings that a prop may set. One that is closed to props, or set by an override, is not among them. */
  targets: Map<string, PropTarget>;
  holders: Map<string, BaseConfig>;
  /** The properties whose values have an identity. */
  objects: string[];
}

const targetsByPlan = /* @__PURE__ */ new WeakMap<Plan, PropTarget[]>();

function buildTargets({ settings }: Plan): PropTarget[] {
  return settings.map((setting) => {
    const fields = fieldsForPath(fieldsFor(setting, { source: 'props' }));
    return { setting, checks: fields.map(createPropChecker), isDeprecated: fields.some((field) => field.deprecated) };
  });
}

function createBareConfig(config: Values): BaseConfig {
  const objects = Object.keys(config).filter((name) => isObject(config[name]));
  return { config, template: { ...config }, targets: new Map(), holders: new Map(), objects };
}

export function createBaseConfig(plan: Plan, config: Values, isOverridden?: (setting: Setting) => boolean): BaseConfig {
  const root = createBareConfig(config);
  for (const target of getOrCreate(targetsByPlan, plan, buildTargets)) {
    const { setting, checks } = target;
    let base = root;
    for (const name of setting.segments.slice(0, -1)) {
      const { holders, config: values } = base;
      base = getOrCreate(holders, name, () => createBareConfig(values[name] as Values));
    }
    if (checks.length > 0 && !isOverridden?.(setting)) base.targets.set(setting.name, target);
  }
  return root;
}

const defaultBaseConfigs = /* @__PURE__ */ new WeakMap<Plan, BaseConfig>();

const createDefaultBaseConfig = (plan: Plan): BaseConfig =>
  createBaseConfig(plan, Object.freeze({ ...plan.root.defaults }));

export const getDefaultBaseConfig = (plan: Plan): BaseConfig =>
  getOrCreate(defaultBaseConfigs, plan, createDefaultBaseConfig);

// A config that is prepared once, so that many components can merge their props into it.
import { getOrCreate, isObject, type Values } from '../plain-data.js';
import { fieldsFor, fieldsForPath } from '../resolver/allowed-fields.js';
import type { Plan, Setting } from '../resolver/model.js';
import { createPropChecker } from '../types/parse.js';
import type { Parse } from '../types/type.js';

/** How a prop is checked. */
export interface PropTarget {
  setting: Setting;
  /** One check for each field that may accept the prop. */
  checks: Parse[];
  /** One of those fields is deprecated, so the prop may cause a warning. */
  isDeprecated: boolean;
}

/** The config, or a holder in it. */
export interface BaseConfig {
  config: Values;
  /** An unfrozen copy of `config`, since copying a frozen object is many times slower. */
  template: Values;
  /** The settings that a prop may set. Omits those that are closed to props or set by an override. */
  targets: Map<string, PropTarget>;
  holders: Map<string, BaseConfig>;
  /** The names of the properties whose values are objects, and so have an identity to preserve. */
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

// A config, made ready for many components to lay their props over it.
import { getOrMake, isObject, type Values } from '../plain-data.js';
import { fieldsFor, fieldsForPath } from '../resolver/allowed-fields.js';
import type { Plan, Slot } from '../resolver/model.js';
import { checkerOf } from '../types/parse.js';
import type { Parse } from '../types/type.js';

/** How a prop is checked. */
export interface PropTarget {
  slot: Slot;
  /** One for each field that may take it. */
  checks: Parse[];
  /** Using it may give a warning. */
  isDeprecated: boolean;
}

/** The config, or a holder in it. */
export interface Ground {
  config: Values;
  /** The same, unfrozen, since copying a frozen object is many times slower. */
  template: Values;
  /** The settings that a prop may set. One that is closed to props, or set by an override, is not among them. */
  targets: Map<string, PropTarget>;
  holders: Map<string, Ground>;
  /** The properties whose values have an identity. */
  objects: string[];
}

const targetsByPlan = /* @__PURE__ */ new WeakMap<Plan, PropTarget[]>();

function buildTargets({ slots }: Plan): PropTarget[] {
  return slots.map((slot) => {
    const fields = fieldsForPath(fieldsFor(slot, { source: 'props' }));
    return { slot, checks: fields.map(checkerOf), isDeprecated: fields.some((field) => field.deprecated) };
  });
}

function bareGround(config: Values): Ground {
  const objects = Object.keys(config).filter((name) => isObject(config[name]));
  return { config, template: { ...config }, targets: new Map(), holders: new Map(), objects };
}

export function groundOf(plan: Plan, config: Values, isOverridden?: (slot: Slot) => boolean): Ground {
  const root = bareGround(config);
  for (const target of getOrMake(targetsByPlan, plan, buildTargets)) {
    const { slot, checks } = target;
    let ground = root;
    for (const name of slot.segments.slice(0, -1)) {
      const { holders, config: values } = ground;
      ground = getOrMake(holders, name, () => bareGround(values[name] as Values));
    }
    if (checks.length > 0 && !isOverridden?.(slot)) ground.targets.set(slot.name, target);
  }
  return root;
}

const defaultGrounds = /* @__PURE__ */ new WeakMap<Plan, Ground>();

const buildDefaultGround = (plan: Plan): Ground => groundOf(plan, Object.freeze({ ...plan.root.defaults }));

export const defaultGroundOf = (plan: Plan): Ground => getOrMake(defaultGrounds, plan, buildDefaultGround);

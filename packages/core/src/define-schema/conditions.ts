import { same, type Values, valueAt } from '../plain-data.js';
import type { Finding, Plan, Resolution, Slot } from '../resolver/model.js';

/** Lets a plan say which settings apply, and warn of those that a link sets to no effect. */
export function addConditions(plan: Plan): void {
  const segments = new Map(plan.slots.map((slot) => [slot.path, slot.segments]));
  const unmet = ({ conditions = [] }: Slot, config: Values) =>
    conditions.filter(({ path, values }) => {
      const value = valueAt(config, segments.get(path) ?? []) ?? null;
      return !values.some((wanted) => same(wanted, value));
    });

  plan.applies = (slot, config) => unmet(slot, config).length === 0;
  plan.review = ({ found, config }: Resolution) =>
    found.used.flatMap((reading): Finding[] => {
      const conditions = reading?.lookup.source === 'url' ? unmet(reading.slot, config) : [];
      if (!reading || conditions.length === 0) return [];
      return [{ severity: 'warning', code: 'no-effect', reading, reason: { kind: 'condition', conditions } }];
    });
}

import type { LeafInfo } from '../lookups/open-lookup.js';
import { addTo } from '../plain-data.js';
import { normalize } from '../spelling.js';
import type { Plan, PlanView, Spellings } from './model.js';

function buildSpellings({ settings: all }: Plan, { leavesBySetting }: PlanView): Spellings {
  const settings: Spellings['settings'] = new Map();
  const keys: Spellings['keys'] = new Map();
  for (const setting of all) {
    addTo(settings, normalize(setting.namespacedSegments.join('.')), setting);
    for (const { key } of leavesBySetting[setting.index] as LeafInfo[]) {
      const normalized = normalize(key);
      addTo(settings, normalized, setting);
      const isAmbiguous = keys.has(normalized) && keys.get(normalized) !== key;
      keys.set(normalized, isAmbiguous ? '' : key);
    }
  }
  return { settings, keys };
}

/** Returns the tables by normalized key. They are built on first use, since exactly spelt keys do not need them. */
export function getSpellings(plan: Plan, view: PlanView): Spellings {
  view.spellings ??= buildSpellings(plan, view);
  return view.spellings;
}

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
      const fitsAnother = keys.has(normalized) && keys.get(normalized) !== key;
      keys.set(normalized, fitsAnother ? '' : key);
    }
  }
  return { settings, keys };
}

/** An index under other spellings. It is built when a key first fits nothing exactly, which may be never. */
export function getSpellings(plan: Plan, view: PlanView): Spellings {
  view.spellings ??= buildSpellings(plan, view);
  return view.spellings;
}

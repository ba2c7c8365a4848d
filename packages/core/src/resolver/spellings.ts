import type { LeafInfo, SchemaView } from '../lookups/open-lookup.js';
import { addTo, getOrCreate } from '../plain-data.js';
import { joinDigits, normalize } from '../spelling.js';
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

const keysByJoinedDigits = /* @__PURE__ */ new WeakMap<SchemaView, Map<string, string[]>>();

/** Groups the normalized keys that differ only in how their digits are separated, including the closed keys. */
function groupByJoinedDigits({ leaves, closedLeaves }: SchemaView): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const key of new Set([...leaves, ...closedLeaves].map(({ key }) => normalize(key)))) {
    addTo(groups, joinDigits(key), key);
  }
  return groups;
}

/**
 * Like `normalize`, but also matches `col12` with the key `col_1_2` and the reverse, if only one key fits. Digits that
 * are separated in different places never match, because `col_1_12` is not `col_11_2`.
 */
export function normalizeKey(typed: string, view: SchemaView): string {
  const normalized = normalize(typed);
  if (!/\d~?\d/.test(normalized)) return normalized;
  const joined = joinDigits(normalized);
  const keys = getOrCreate(keysByJoinedDigits, view, groupByJoinedDigits).get(joined) ?? [];
  const [key = normalized] = keys;
  return keys.length === 1 && (key === joined || normalized === joined) ? key : normalized;
}

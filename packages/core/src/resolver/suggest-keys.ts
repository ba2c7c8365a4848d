import type { Plan, Source } from './model.js';
import { getSchemaView } from './schema-view.js';
import { getSpellings, normalizeKey } from './spellings.js';

/** Returns the declared keys that a loosely spelt key or path stands for. Every part of an indexed key is corrected. */
export function suggestKeys(typed: string, plan: Plan, source: Source): string[] {
  const view = getSchemaView(plan, source);
  const { keys, settings } = getSpellings(plan, view);
  const normalized = normalizeKey(typed, view);
  const declaredKey = keys.get(normalized);
  if (declaredKey) return [declaredKey];

  for (const { records } of plan.settings) {
    const indexed = records?.split(typed, source);
    if (!records || !indexed) continue;
    const start = `${indexed.leaf.key}.${indexed.name}`;
    return indexed.rest ? suggestKeys(indexed.rest, records.plan, source).map((key) => `${start}.${key}`) : [start];
  }
  return [...new Set(settings.get(normalized))].flatMap(({ index }) => view.leavesBySetting[index]?.[0]?.key ?? []);
}

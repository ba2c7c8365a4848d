// Which values a link has to hold, where a setting's fallback depends on the others. The resolver is asked.
import { same } from '../plain-data.js';
import { authoredLayer } from '../resolver/authored.js';
import type { Plan, Resolution, Slot } from '../resolver/model.js';
import { isDependent } from '../resolver/plan.js';
import { resolve } from '../resolver/resolve.js';

export type Settings = ReadonlyMap<Slot, unknown>;

/** What these values alone come to. No rule passes one over. */
function resolveAlone(plan: Plan, settings: Settings): Resolution {
  const byPath = new Map([...settings].map(([slot, value]) => [slot.path, value]));
  const layer = authoredLayer(
    plan,
    {},
    {
      keys: () => [...settings.keys()].map(({ segments }) => segments[0] as string),
      read: (path) => byPath.get(path),
    },
  );
  return resolve(plan, [layer]);
}

/** The settings whose default is worked out from a secret. A value for one may be just that, so no link holds it. */
export function workedOutSecrets(plan: Plan, given: Settings): Slot[] {
  if (!plan.slots.some(({ hidden }) => hidden)) return [];
  const { found } = resolveAlone(plan, new Map([...given].filter(([slot]) => !slot.workedOut)));
  return found.secrets ?? [];
}

/** Takes out each dependent setting that would have the same value without being written. */
export function dropImplied(plan: Plan, settings: Map<Slot, unknown>): void {
  const candidates = [...settings.keys()].filter(isDependent);
  if (candidates.length === 0) return;
  const whole = resolveAlone(plan, settings);
  const troubles = ({ found }: Resolution) => found.rejected.size + (found.findings?.length ?? 0);
  for (const slot of candidates) {
    const value = settings.get(slot);
    settings.delete(slot);
    const without = resolveAlone(plan, settings);
    // A value that is refused as a prop may still be text that the field reads.
    const isImplied = same(without.config, whole.config) && troubles(without) === troubles(whole);
    if (!isImplied) settings.set(slot, value);
  }
}

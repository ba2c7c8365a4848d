import { addTo } from '../plain-data.js';
import { fold } from '../spelling.js';
import type { KeyIndex, Plan, Probe, Spellings } from './model.js';

function buildSpellings({ slots: all }: Plan, { probes }: KeyIndex): Spellings {
  const slots: Spellings['slots'] = new Map();
  const keys: Spellings['keys'] = new Map();
  for (const slot of all) {
    addTo(slots, fold(slot.outerSegments.join('.')), slot);
    for (const { key } of probes[slot.index] as Probe[]) {
      const folded = fold(key);
      addTo(slots, folded, slot);
      const fitsAnother = keys.has(folded) && keys.get(folded) !== key;
      keys.set(folded, fitsAnother ? '' : key);
    }
  }
  return { slots, keys };
}

/** An index under other spellings. It is built when a key first fits nothing exactly, which may be never. */
export function spellingsOf(plan: Plan, index: KeyIndex): Spellings {
  index.spellings ??= buildSpellings(plan, index);
  return index.spellings;
}

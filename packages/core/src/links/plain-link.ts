// The short way through a link. It gives what `keys` and `read` would, as plain-link.test.ts checks.
import { eachPair } from '../lookups/query-pairs.js';
import type { Layer, Slot } from '../resolver/model.js';
import { spellingsOf } from '../resolver/spellings.js';
import { fold } from '../spelling.js';

/**
 * Hands a layer its texts by slot, so that no table of the link's keys is built. That is done only for a plain link:
 * each setting in it has one key, which is spelt exactly, stands once and has a text. Gives whether this is one.
 */
export function fillFromPlainLink(layer: Layer, query: string): boolean {
  const { plan, index } = layer;
  const { exact, probes } = index;
  const slots: Slot[] = [];
  const texts = new Array<string | undefined>(probes.length);
  let isPlain = true;
  eachPair(query, (key, text) => {
    if (!isPlain) return;
    const fitting = exact.get(key);
    if (!fitting) {
      isPlain = !spellingsOf(plan, index).slots.has(fold(key));
      return;
    }
    for (const slot of fitting) {
      if (probes[slot.index]?.length !== 1 || texts[slot.index] !== undefined || !text.trim()) isPlain = false;
      slots.push(slot);
      texts[slot.index] = text;
    }
  });
  if (!isPlain) return false;
  layer.slots = slots;
  layer.texts = texts;
  return true;
}

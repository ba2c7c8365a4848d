// The short way through a link. It gives what `keys` and `read` would, as plain-link.test.ts checks.
import { eachPair } from '../lookups/query-pairs.js';
import type { Layer, Setting } from '../resolver/model.js';
import { getSpellings } from '../resolver/spellings.js';
import { normalize } from '../spelling.js';

/**
 * Hands a layer its texts by slot, so that no table of the link's keys is built. That is done only for a plain link:
 * each setting in it has one key, which is spelt exactly, stands once and has a text. Gives whether this is one.
 */
export function fillFromPlainLink(layer: Layer, query: string): boolean {
  const { plan, view } = layer;
  const { exact, leavesBySetting } = view;
  const settings: Setting[] = [];
  const texts = new Array<string | undefined>(leavesBySetting.length);
  let isPlain = true;
  eachPair(query, (key, text) => {
    if (!isPlain) return;
    const fitting = exact.get(key);
    if (!fitting) {
      isPlain = !getSpellings(plan, view).settings.has(normalize(key));
      return;
    }
    for (const setting of fitting) {
      if (leavesBySetting[setting.index]?.length !== 1 || texts[setting.index] !== undefined || !text.trim())
        isPlain = false;
      settings.push(setting);
      texts[setting.index] = text;
    }
  });
  if (!isPlain) return false;
  layer.settings = settings;
  layer.texts = texts;
  return true;
}

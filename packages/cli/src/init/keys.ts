import type { Setting } from './model.js';
import { snakeCase } from './words.js';

/** Links ignore `_`, so keys that differ only by it would be confused. */
const normalize = (key: string): string => key.replaceAll('_', '');

function listKeys(settings: readonly Setting[], prefix: string[]): { setting: Setting; key: string; depth: number }[] {
  return settings.flatMap((setting) => {
    const path = [...prefix, snakeCase(setting.name) || 'prop'];
    return setting.kind === 'holder'
      ? listKeys(setting.members, path)
      : [{ setting, key: path.join('_'), depth: path.length }];
  });
}

/** Gives a distinct key to each setting of a schema or a record, including those in its holders. */
export function assignKeys(settings: readonly Setting[]): Map<Setting, string> {
  const wanted = listKeys(settings, []).sort((a, b) => a.depth - b.depth);
  const reserved = new Set(wanted.map(({ key }) => normalize(key)));
  const taken = new Set<string>();
  const keys = new Map<Setting, string>();
  for (const { setting, key } of wanted) {
    let unique = key;
    for (let count = 2; taken.has(normalize(unique)) || (unique !== key && reserved.has(normalize(unique))); count++) {
      unique = `${key}_${count}`;
    }
    taken.add(normalize(unique));
    keys.set(setting, unique);
  }
  return keys;
}

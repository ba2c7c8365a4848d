import type { Field } from '@unmarshal/core';
import { keyOf, type LeafInfo } from '@unmarshal/core/internal';
import { namesReader, spellIndexed } from './spelling.js';
import { joinWords } from './words.js';

const kebab = (key: string): string => joinWords(key, '-');

/** The flag that `keys.argv` gives a field, if any. */
export function aliasOf({ keys }: Field): string | undefined {
  const alias = keys?.argv;
  if (!alias) return undefined;
  return alias.startsWith('-') ? alias : `${alias.length === 1 ? '-' : '--'}${alias}`;
}

function ofKey(key: string, leaf: LeafInfo): string[] {
  if (key === leaf.field.keys?.argv) return [aliasOf(leaf.field) as string];
  const hasShortForm = key.length === 1 && !leaf.isPathKey;
  return [`--${kebab(key)}`, `--${key}`, ...(hasShortForm ? [`-${key}`] : [])];
}

const ofPath = (segments: readonly string[]): string[] => [
  `--${segments.map(kebab).join('.')}`,
  `--${segments.join('.')}`,
];

const namesOf = namesReader({ ofKey, ofPath });

/** The flags that set a leaf, the usual one first. An alias is among them, so that a repeat counts across both. */
export function flagNamesOf(leaf: LeafInfo): string[] {
  if (leaf.isIndexed) return [`--${spellIndexed(leaf.key, kebab, '.')}`];
  const { isPathKey, hasPathKey } = leaf;
  const names = namesOf(isPathKey ? leaf.key : keyOf(leaf.field), leaf);
  const alias = aliasOf(leaf.field);
  return alias && !hasPathKey ? [...names, alias] : names;
}

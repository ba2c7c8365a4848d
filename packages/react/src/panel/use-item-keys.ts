'use client';
import { same } from '@unmarshal/core/internal';
import { useState } from 'react';

interface KeyedItems {
  items: readonly unknown[];
  /** One key for each item, and a last one for the item that may be added. */
  keys: number[];
}

/** The equal items at both ends keep their keys. So does an item that is edited, or added at the end. */
function matchKeys({ items: old, keys }: KeyedItems, items: readonly unknown[]): number[] {
  if (old.length === items.length) return keys;
  const shorter = Math.min(old.length, items.length);
  let start = 0;
  while (start < shorter && same(old[start], items[start])) start++;
  let end = 0;
  while (start + end < shorter && same(old.at(-1 - end), items.at(-1 - end))) end++;
  const spare = keys.at(-1) as number;
  const added = Array.from({ length: items.length - start - end }, (_, index) => spare + index);
  return [...keys.slice(0, start), ...added, ...keys.slice(old.length - end, -1), spare + added.length];
}

/**
 * Returns React keys that follow the items of a plain list, so that an input's state stays with its item. Call the
 * function when an item is removed, since equal items cannot be told apart afterwards.
 */
export function useItemKeys(items: readonly unknown[]): [keys: number[], onRemove: (index: number) => void] {
  const [last, setLast] = useState<KeyedItems>(() => ({ items, keys: [...items.keys(), items.length] }));
  const keys = matchKeys(last, items);
  if (!same(last.items, items)) setLast({ items, keys });
  function onRemove(index: number) {
    const isKept = (_: unknown, at: number) => at !== index;
    setLast({ items: items.filter(isKept), keys: keys.filter(isKept) });
  }
  return [keys, onRemove];
}

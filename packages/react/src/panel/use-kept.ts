'use client';
import { useState } from 'react';
import { usePanel } from './panel-context.js';

/** State that outlasts its component, which a search or a condition may take out of the panel for a while. */
export function useKept<T>(key: string, initial: () => T): [T, (value: T) => void] {
  const { kept } = usePanel();
  const [value, setValue] = useState(() => (kept.has(key) ? (kept.get(key) as T) : initial()));
  function keep(next: T) {
    kept.set(key, next);
    setValue(next);
  }
  return [value, keep];
}

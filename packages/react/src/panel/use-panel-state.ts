'use client';
import { useState } from 'react';
import { usePanel } from './panel-context.js';

/** Like `useState`, but the value survives while a search or a condition unmounts the component. */
export function usePanelState<T>(key: string, initial: () => T): [T, (value: T) => void] {
  const { savedState } = usePanel();
  const [value, setValue] = useState(() => (savedState.has(key) ? (savedState.get(key) as T) : initial()));
  function setAndSave(next: T) {
    savedState.set(key, next);
    setValue(next);
  }
  return [value, setAndSave];
}

'use client';
import type { LookupObject } from '@unmarshal/core';
import { notify, watch } from '@unmarshal/core/bindings';
import { useEffect, useLayoutEffect, useRef } from 'react';

/** `useLayoutEffect`, without React 18's warning on a server. */
export const useBeforePaint: typeof useEffect = (effect, dependencies) =>
  (typeof window === 'undefined' ? useEffect : useLayoutEffect)(effect, dependencies);

/** Tells the listeners of changes in the lookups. One that stays in a new list keeps its subscription. */
export function useWatch(lookups: LookupObject[], listeners: Set<() => void>): void {
  const stop = useRef<() => void>(undefined);
  useBeforePaint(() => {
    const stopOld = stop.current;
    stop.current = watch(lookups, () => notify(listeners));
    if (stopOld) stopOld();
    // Suspense takes this effect down while it hides a tree, and changes then go unheard.
    else notify(listeners);
  }, [lookups]);
  useBeforePaint(
    () => () => {
      stop.current?.();
      stop.current = undefined;
    },
    [],
  );
}

import type { LookupObject } from '@unmarshal/core';
import { watch } from '@unmarshal/core/internal';
import * as React from 'react';

// Hooks and providers subscribe twice:
// - in an insertion effect, the only kind of effect that stays mounted under Suspense and a hidden `<Activity>`;
// - in a passive effect, which is cleaned up later. When the list of lookups changes, this subscription covers the gap,
//   so a lookup that is in both lists is never unsubscribed.

/** React versions without `<Activity>` skip an insertion effect's cleanup when they unmount a suspended tree. */
export const cleansUpInsertionEffects: boolean = 'Activity' in React;

/** Like `watch`, but ignores the immediate call that some SDKs make: React forbids updates in an insertion effect. */
export function subscribeToLookups(lookups: readonly LookupObject[], listener: () => void): () => void {
  let isSubscribed = false;
  const unsubscribe = watch(lookups, () => {
    if (isSubscribed) listener();
  });
  isSubscribed = true;
  return unsubscribe;
}

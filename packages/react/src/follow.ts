import type { LookupObject } from '@unmarshal/core';
import { watch } from '@unmarshal/core/internal';
import * as React from 'react';

// Subscriptions are made in insertion effects, the only kind that neither Suspense nor a hidden `<Activity>` takes
// down. A passive effect makes each a second time. That one outlasts the first when the lookups are replaced, so a
// lookup that stays keeps its subscription.

/** A React with no `<Activity>` skips an insertion effect's clean-up in a suspended tree. The passive one must do it. */
export const cleansUpInsertions: boolean = 'Activity' in React;

/** `watch`, without the call that some SDKs make at once: React forbids an update during an insertion effect. */
export function follow(lookups: readonly LookupObject[], listener: () => void): () => void {
  let isReady = false;
  const stop = watch(lookups, () => {
    if (isReady) listener();
  });
  isReady = true;
  return stop;
}

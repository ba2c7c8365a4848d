import type { LookupObject } from '@unmarshal/core';
import { attributeLookup } from '@unmarshal/react/element';
import { useSyncExternalStore } from 'react';
import type { SiteComponent } from '../site.js';
import { readName } from './names.js';
import { useSaved } from './use-saved.js';

/** Returns the values that an element's `saved` attribute names, or `undefined` while they load. */
export function useSavedLookup({ schema, store }: SiteComponent, element: HTMLElement): LookupObject | undefined {
  const { subscribe } = attributeLookup(element) as Required<LookupObject>;
  const getAttribute = (key: string) => element.getAttribute(key) ?? element.getAttribute(`data-${key}`);
  const name = useSyncExternalStore(subscribe, () => readName(schema, 'attribute', getAttribute));
  return useSaved(store, name)?.lookup;
}

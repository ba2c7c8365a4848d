'use client';
import { useEffect, useState } from 'react';
import { findObserverAbove } from './fibers.js';
import type { Instance, Page } from './page.js';
import { startPicking } from './picking.js';

interface Picking {
  /** The instance under the pointer. */
  hovered: Instance | undefined;
  /** The last click was on a part of the page that has no settings. */
  hasMissed: boolean;
}

/** While `isOn`, a click on the page calls `onPick` with the nearest instance. `onPick` must be stable. */
export function usePicking(
  isOn: boolean,
  host: Element,
  instanceOf: Page['instanceOf'],
  onPick: (instance: Instance) => void,
): Picking {
  const [hovered, setHovered] = useState<Instance>();
  const [hasMissed, setMissed] = useState(false);
  if (!isOn && (hovered || hasMissed)) {
    setHovered(undefined);
    setMissed(false);
  }

  useEffect(() => {
    if (!isOn) return undefined;
    function findInstance(element: Element | undefined): Instance | undefined {
      const observer = element && findObserverAbove(element, instanceOf);
      return observer && instanceOf.get(observer);
    }
    return startPicking(host, {
      onHover: (element) => setHovered(findInstance(element)),
      onPick(element) {
        const instance = findInstance(element);
        if (instance) onPick(instance);
        else setMissed(true);
        return instance !== undefined;
      },
    });
  }, [isOn, host, instanceOf, onPick]);

  return { hovered, hasMissed };
}

'use client';
import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { getNodes } from './outlines.js';
import type { Instance } from './page.js';

/** Whether the window covers the middle of the part of an element that is on the screen. */
function isCovered(element: Element, frame: Element): boolean {
  const box = element.getBoundingClientRect();
  const { left, right, top, bottom } = frame.getBoundingClientRect();
  const x = (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2;
  const y = (Math.max(box.top, 0) + Math.min(box.bottom, innerHeight)) / 2;
  return x > left && x < right && y > top && y < bottom;
}

/**
 * Returns whether the window is on the other side of the screen. When an instance is chosen, this scrolls to it, and
 * moves the window if it is in the way.
 */
export function usePlacement(
  frame: RefObject<HTMLElement | null>,
  instance: Instance | undefined,
): [isMoved: boolean, setMoved: (isMoved: boolean) => void] {
  const [isMoved, setMoved] = useState(false);
  const lastGroupKey = useRef<string>(undefined);

  // biome-ignore lint/correctness/useExhaustiveDependencies: only a new choice may scroll the page
  useLayoutEffect(() => {
    const isNewGroup = instance?.groupKey !== lastGroupKey.current;
    lastGroupKey.current = instance?.groupKey;
    if (!instance || !frame.current) return;
    const element = getNodes(frame.current, [instance]).find((node) => node instanceof Element);
    if (!element?.scrollIntoView) return;
    element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    if (!isCovered(element, frame.current)) return;
    // On a phone the window is as wide as the screen, and scrolling can uncover the element.
    const isSheet = frame.current.offsetWidth >= document.documentElement.clientWidth;
    if (isSheet) element.scrollIntoView({ block: isMoved ? 'end' : 'start', behavior: 'instant' });
    const isTall = element.getBoundingClientRect().height > innerHeight / 2;
    // The window stays under the pointer while the user steps through one component's instances.
    if (isNewGroup && !(isSheet && isTall) && isCovered(element, frame.current)) setMoved(!isMoved);
  }, [instance?.id]);

  return [isMoved, setMoved];
}

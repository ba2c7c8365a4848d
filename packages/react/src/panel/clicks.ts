'use client';
// Keeps a change of the layout from sending a click to the wrong element. The listeners are on the window, which
// also gets the events of a shadow root.
import { useCallback, useEffect, useRef } from 'react';

/** `keydown` is a fallback, because a press that opens a native menu or dialog has no `mouseup`. */
const RELEASE_EVENTS = ['mouseup', 'dragend', 'keydown'];

/**
 * Returns a function that runs an action at once or, while the mouse button is down, when it is released. The click's
 * target is known by then, and its handler has not run yet. A tap also fires these mouse events.
 */
export function useAfterPress(): (action: () => void) => void {
  const waiting = useRef<(() => void)[]>(undefined);
  useEffect(() => {
    function release() {
      const actions = waiting.current ?? [];
      waiting.current = undefined;
      for (const action of actions) action();
    }
    function press(event: MouseEvent) {
      release();
      const opensMenu = event.button !== 0 || (event.composedPath()[0] as Element).localName === 'select';
      if (!opensMenu) waiting.current = [];
    }
    window.addEventListener('mousedown', press, true);
    for (const type of RELEASE_EVENTS) window.addEventListener(type, release, true);
    return () => {
      window.removeEventListener('mousedown', press, true);
      for (const type of RELEASE_EVENTS) window.removeEventListener(type, release, true);
    };
  }, []);
  return useCallback((action) => (waiting.current ? void waiting.current.push(action) : action()), []);
}

const REPEATED_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick'] as const;

function ignoreIfRepeated(event: MouseEvent): void {
  if (event.detail > 1) {
    event.preventDefault();
    event.stopPropagation();
  } else for (const type of REPEATED_EVENTS) window.removeEventListener(type, ignoreIfRepeated, true);
}

/** Call this from a click that moves another element under the pointer, so that a double click acts only once. */
export function ignoreDoubleClick(): void {
  for (const type of REPEATED_EVENTS) window.addEventListener(type, ignoreIfRepeated, true);
}

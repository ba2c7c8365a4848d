'use client';
import { useEffect, useInsertionEffect, useRef } from 'react';

/** Moves the focus between the page and the inspector. Tab cannot leave a dialog that traps the focus. */
export const FOCUS_KEY = 'F9';

interface Shortcuts {
  isOpen: boolean;
  isPicking: boolean;
  open(): void;
  /** Cancels picking, or else closes the inspector. */
  cancel(): void;
}

/** Handles Escape and the focus key before the page does, so that an open dialog stays open. */
export function useShortcuts(container: HTMLElement, shortcuts: Shortcuts): void {
  const latest = useRef(shortcuts);
  useInsertionEffect(() => {
    latest.current = shortcuts;
  });

  useEffect(() => {
    let focusedOnPage: WeakRef<HTMLElement> | undefined;

    function onKeyDown(event: KeyboardEvent): void {
      if (event.isComposing || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      const { isOpen, isPicking, open, cancel } = latest.current;
      const path = event.composedPath();
      const [target] = path;
      const isInside = path.includes(container);
      if (event.key === 'Escape' && (isPicking || (isOpen && isInside))) {
        event.stopImmediatePropagation();
        // The browser empties a search box first.
        if (!isPicking && target instanceof HTMLInputElement && target.type === 'search' && target.value) return;
        event.preventDefault();
        cancel();
      } else if (event.key === FOCUS_KEY && !event.defaultPrevented) {
        event.preventDefault();
        if (isOpen && isInside) focusedOnPage?.deref()?.focus();
        else if (isOpen) container.querySelector<HTMLElement>('h2')?.focus();
        else open();
        if (!isInside && target instanceof HTMLElement) focusedOnPage = new WeakRef(target);
      }
    }

    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, [container]);
}

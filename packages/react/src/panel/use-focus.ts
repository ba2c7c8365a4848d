'use client';
import { type RefObject, useRef } from 'react';
import { useBeforePaint } from '../use-before-paint.js';

/** Matches the main input of a control. */
export const INPUT = ':is(input:not([tabindex], [type=color]), select, textarea)';

/** Returns a container ref, and a function that focuses the first match of its selectors after the next render. */
export function useFocus(): [RefObject<HTMLDivElement | null>, (...selectors: string[]) => void] {
  const container = useRef<HTMLDivElement>(null);
  const wanted = useRef<string[]>([]);
  useBeforePaint(() => {
    const found = wanted.current.map((selector) => container.current?.querySelector<HTMLElement>(selector));
    wanted.current = [];
    found.find(Boolean)?.focus();
  });
  return [container, (...selectors) => wanted.current.push(...selectors)];
}

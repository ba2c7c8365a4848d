'use client';
import { type RefObject, useRef } from 'react';
import { useBeforePaint } from '../use-before-paint.js';

/** Matches the input that a person would go to first. */
export const INPUT = ':is(input:not([tabindex], [type=color]), select, textarea)';

/** A ref for a container, and a way to focus the first thing in it that fits a selector, after the next render. */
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

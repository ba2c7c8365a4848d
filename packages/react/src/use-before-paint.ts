'use client';
import { useEffect, useLayoutEffect } from 'react';

/** `useLayoutEffect`, without React 18's warning on a server. */
export const useBeforePaint: typeof useEffect = (effect, dependencies) =>
  (typeof window === 'undefined' ? useEffect : useLayoutEffect)(effect, dependencies);

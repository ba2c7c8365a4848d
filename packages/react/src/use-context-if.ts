'use client';
import * as React from 'react';

type Use = <T>(context: React.Context<T>) => T;

/** React 18 has no `use`. */
const { use } = React as { use?: Use };

/**
 * Consumes a context only if the condition holds. React 18 needs the same hooks in every render, so there it consumes
 * `stable` instead, which must be a context whose value never changes.
 */
export function useContextIf<T, Other>(
  condition: boolean | undefined,
  context: React.Context<T>,
  stable: React.Context<Other>,
): T | undefined {
  if (use) return condition ? use(context) : undefined;
  // biome-ignore lint/correctness/useHookAtTopLevel: the version of React never changes
  const value = React.useContext((condition ? context : stable) as React.Context<unknown>);
  return condition ? (value as T) : undefined;
}

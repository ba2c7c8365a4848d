'use client';
import { useContext } from 'react';
import { StackContext, StoreContext } from './context.js';
import { useOtherVersionStack } from './other-versions/portable-context.js';
import { convertStack, type PortableStack } from './other-versions/portable-stack.js';

/** Returns the lookups and scopes of the nearest provider, whichever version it comes from. */
export function useProviderStack(): PortableStack | undefined {
  const stack = useContext(StackContext);
  const otherStack = useOtherVersionStack(useContext(StoreContext));
  return otherStack ? convertStack(otherStack) : stack;
}

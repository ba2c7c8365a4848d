import { createStack, type Resolution, toLookups } from '@unmarshal/core/internal';
import { follow } from './follow.js';
import type { Kind, Own, Request, View } from './view.js';

export function ownOf({ lookup }: Request): Own | undefined {
  if (lookup == null) return undefined;
  const lookups = toLookups(lookup);
  return { lookups, follow: (listener) => follow(lookups, listener) };
}

export function readWithLookups(view: View, onServer: boolean): Resolution {
  // With no provider, a component remembers what its lookups said for itself.
  view.stack ??= createStack();
  return view.stack.resolve(view.schema, view.own?.lookups ?? [], view.snapshot, onServer);
}

/** A config from any lookup, or none, between those of the providers. */
export const OWN_LOOKUP: Kind = { ownOf, read: readWithLookups };

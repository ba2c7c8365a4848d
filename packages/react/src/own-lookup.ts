import type { LookupObject } from '@unmarshal/core';
import { createStack, type Resolution, toLookups } from '@unmarshal/core/bindings';
import type { Kind, Request, View } from './view.js';

export const ownLookupsOf = ({ lookup }: Request): LookupObject[] | undefined =>
  lookup == null ? undefined : toLookups(lookup);

export function readWithLookups(view: View, onServer: boolean): Resolution {
  // With no provider, a component remembers what its lookups said for itself.
  view.stack ??= createStack();
  return view.stack.resolve(view.schema, view.own ?? [], view.snapshot, onServer);
}

/** A config from any lookup, or none, between those of the providers. */
export const OWN_LOOKUP: Kind = { ownLookupsOf, read: readWithLookups };

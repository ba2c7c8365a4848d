import { createStack, type Resolution, toLookups } from '@unmarshal/core/internal';
import type { ConfigRequest, HookArgs, OwnLookups, ReadStrategy } from './request.js';
import { subscribeToLookups } from './subscribe.js';

export function getOwnLookups({ lookup }: HookArgs): OwnLookups | undefined {
  if (lookup == null) return undefined;
  const lookups = toLookups(lookup);
  return { lookups, subscribe: (listener) => subscribeToLookups(lookups, listener) };
}

export function resolveRequest(request: ConfigRequest, onServer: boolean): Resolution {
  // Without a provider, the component gets an empty stack of its own to cache what its lookups returned.
  request.stack ??= createStack();
  return request.stack.resolve(request.schema, request.own?.lookups ?? [], request.snapshot, onServer);
}

/** Resolves the hook's own lookups, if it has any, between the providers' `overrides` and `lookup`. */
export const LOOKUP_STRATEGY: ReadStrategy = { getOwnLookups, read: resolveRequest };

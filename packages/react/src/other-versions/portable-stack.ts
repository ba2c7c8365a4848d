// Lookups cross from one version of this package to another through the public `LookupObject` contract only. The
// built-in lookups have internal members too, and those would misread another version's plan.
import type { Leaf, LookupObject } from '@unmarshal/core';
import type { Stack } from '@unmarshal/core/internal';
import type { UrlLookup } from '../url/url-lookup.js';

/** The part of a stack that every version understands. */
export type PortableStack = Pick<Stack, 'overrides' | 'lookups' | 'prefixes'>;

const publicLeaves = /* @__PURE__ */ new WeakMap<Leaf, Leaf>();

/** Cached, because a lookup may compare the leaf in `read` with the leaves that `keys` received. */
function toPublicLeaf(leaf: Leaf): Leaf {
  const { path, segments, key, field } = leaf;
  const publicLeaf = publicLeaves.get(leaf) ?? { path, segments, key, field };
  publicLeaves.set(leaf, publicLeaf);
  return publicLeaf;
}

function wrapLookup(lookup: LookupObject): LookupObject {
  const { source, loose, final, server, view } = lookup as UrlLookup;
  return {
    source,
    loose,
    final,
    ...(view && { view }),
    server: server && server !== lookup ? convertLookup(server) : undefined,
    read: (key, leaf, warn) => lookup.read(key, toPublicLeaf(leaf), warn),
    keys: lookup.keys && ((leaves: readonly Leaf[]) => lookup.keys?.(leaves.map(toPublicLeaf))),
    locate: (key, leaf) => lookup.locate?.(key, leaf && toPublicLeaf(leaf)),
    subscribe: lookup.subscribe?.bind(lookup),
    status: lookup.status?.bind(lookup),
    issues: lookup.issues?.bind(lookup),
  } as LookupObject;
}

/** Maps each lookup to its wrapper and each wrapper to its lookup. */
const counterparts = /* @__PURE__ */ new WeakMap<LookupObject, LookupObject>();

function convertLookup(lookup: LookupObject): LookupObject {
  const counterpart = counterparts.get(lookup) ?? wrapLookup(lookup);
  counterparts.set(lookup, counterpart).set(counterpart, lookup);
  return counterpart;
}

const convertedStacks = /* @__PURE__ */ new WeakMap<PortableStack, PortableStack>();

/** Converts a stack for another version, or from one. A lookup is wrapped when it leaves and unwrapped when it returns. */
export function convertStack(stack: PortableStack): PortableStack {
  const converted = convertedStacks.get(stack) ?? {
    overrides: stack.overrides.map(convertLookup),
    lookups: stack.lookups.map(convertLookup),
    prefixes: stack.prefixes,
  };
  convertedStacks.set(stack, converted);
  return converted;
}

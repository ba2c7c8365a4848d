import { propsLookup } from '@unmarshal/core';
import { createStack, toLookups } from '@unmarshal/core/internal';
import type { HookArgs, ReadStrategy } from '../request.js';
import { subscribeToLookups } from '../subscribe.js';
import { convertStack, type PortableStack } from './portable-stack.js';

function createStrategy(portable: PortableStack, base: ReadStrategy): ReadStrategy {
  const stack = createStack(convertStack(portable));
  return {
    ...base,
    getOwnLookups({ lookup }) {
      const lookups = toLookups(lookup ?? []);
      // No store of this version listens to the provider's lookups, so the hook does.
      const all = [...stack.overrides, ...lookups, ...stack.lookups];
      return { lookups, subscribe: (listener) => subscribeToLookups(all, listener) };
    },
    read(request, onServer) {
      request.stack = stack;
      return stack.resolve(request.schema, request.own?.lookups ?? [], request.snapshot, onServer);
    },
  };
}

const strategies = /* @__PURE__ */ new WeakMap<PortableStack, Map<ReadStrategy, ReadStrategy>>();

/** Rewrites a hook's arguments so that it reads the lookups of another version's provider through a stack of its own. */
export function readOtherVersion(args: HookArgs, portable: PortableStack): HookArgs {
  const cache = strategies.get(portable) ?? new Map<ReadStrategy, ReadStrategy>();
  const strategy = cache.get(args.strategy) ?? createStrategy(portable, args.strategy);
  strategies.set(portable, cache.set(args.strategy, strategy));
  return { ...args, props: undefined, lookup: args.props ? propsLookup(args.props) : args.lookup, strategy };
}

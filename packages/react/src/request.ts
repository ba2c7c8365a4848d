import type { Lookup, LookupObject, Schema } from '@unmarshal/core';
import { changeCount, type Snapshot, type Stack } from '@unmarshal/core/internal';

type Values = Record<string, unknown>;

/** A hook's arguments in one render. A hook passes `props` or `lookup`, never both. */
export interface HookArgs {
  schema: Schema;
  props: object | undefined;
  lookup: Lookup | undefined;
  scope: string | undefined;
  strategy: ReadStrategy;
}

/** The lookups that were passed to the hook itself, as opposed to a provider. */
export interface OwnLookups {
  lookups: readonly LookupObject[];
  subscribe(listener: () => void): () => void;
}

/** The code that differs between the hooks. Each hook imports its own strategy, so unused ones are tree-shaken. */
export interface ReadStrategy {
  getOwnLookups?(args: HookArgs): OwnLookups | undefined;
  read(request: ConfigRequest, onServer: boolean): Snapshot;
  /** Computes the hook's return value. The default is the snapshot's config. */
  select?(snapshot: Snapshot, previous: unknown): unknown;
  /** The props reach the component as they are, so `null` counts as a value and undeclared members are kept. */
  passesProps?: boolean;
}

/** A hook's arguments together with their cached result. */
export interface ConfigRequest extends HookArgs {
  own: OwnLookups | undefined;
  /** The provider's stack, with the hook's `scope` added. */
  stack: Stack | undefined;
  snapshot: Snapshot | undefined;
  /** The hook's return value. The component re-renders when this changes identity. */
  value: unknown;
  /** The cache key: the `changeCount` and the provider's stack at the last read. */
  readAt: number;
  readFrom: Stack | undefined;
  /** The strategy did not need the props for its last read, so the request stays valid when they change. */
  ignoresProps: boolean;
}

// Special values of `readAt`. Lookups never change on a server, so a read there needs no `changeCount`.
export const UNREAD = -1;
const ON_SERVER = -2;

/** Creates an unread request. The parts of its result that equal the previous result will keep their identity. */
export function createRequest(args: HookArgs, previous: ConfigRequest | undefined): ConfigRequest {
  const { schema, props, lookup, scope, strategy } = args;
  const hasSameLookup = previous?.lookup === lookup && previous?.strategy === strategy;
  return {
    schema,
    props,
    lookup,
    scope,
    strategy,
    own: hasSameLookup ? previous.own : strategy.getOwnLookups?.(args),
    stack: previous?.stack,
    snapshot: previous?.snapshot,
    value: previous?.value,
    readAt: UNREAD,
    readFrom: undefined,
    ignoresProps: false,
  };
}

/** Shallowly compares the props that the schema declares. An object may have been mutated, so it counts as changed. */
function hasSameProps(props: Values, previous: Values, schema: Schema): boolean {
  if (props === previous) return false;
  for (const name in props) {
    const prop = props[name];
    const mayDiffer = prop !== previous[name] || typeof prop === 'object';
    if (mayDiffer && prop !== null && name in schema) return false;
  }
  for (const name in previous) {
    const isRemoved = props[name] == null && previous[name] != null;
    if (isRemoved && name in schema) return false;
  }
  return true;
}

/** Whether a request can be reused for these arguments. */
export function hasSameArgs(request: ConfigRequest, { schema, props, lookup, scope, strategy }: HookArgs): boolean {
  const isSame =
    schema === request.schema && lookup === request.lookup && scope === request.scope && strategy === request.strategy;
  if (!isSame || strategy.passesProps) return isSame && request.ignoresProps;
  return !props || hasSameProps(props as Values, request.props as Values, schema);
}

/** Returns the request's value. The cached value is used unless a lookup or the provider's stack has changed. */
export function readRequest(request: ConfigRequest, stack: Stack | undefined, onServer: boolean = false): unknown {
  const now = onServer ? ON_SERVER : changeCount();
  if (request.readAt === now && request.readFrom === stack) return request.value;
  const { strategy, scope } = request;
  if (stack) request.stack = scope ? stack.within(scope, request.stack) : stack;
  const snapshot = strategy.read(request, onServer);
  if (snapshot !== request.snapshot) {
    request.value = strategy.select ? strategy.select(snapshot, request.value) : snapshot.config;
  }
  request.snapshot = snapshot;
  request.readAt = now;
  request.readFrom = stack;
  return request.value;
}

import type { Lookup, LookupObject, Schema } from '@unmarshal/core';
import { changeCount, type Snapshot, type Stack } from '@unmarshal/core/internal';

type Values = Record<string, unknown>;

/** What a hook asks for in one render. */
export interface Request {
  schema: Schema;
  /** The component's own lookup: its props, or any other. */
  props: object | undefined;
  lookup: Lookup | undefined;
  scope: string | undefined;
  kind: Kind;
}

/** A component's own lookups, which may change. */
export interface Own {
  lookups: readonly LookupObject[];
  follow(listener: () => void): () => void;
}

/** What sets one hook apart from another. Each brings its own, so a bundle holds only the ways to read that it uses. */
export interface Kind {
  ownOf?(request: Request): Own | undefined;
  read(view: View, onServer: boolean): Snapshot;
  /** What the hook gives, the config unless this says otherwise. */
  select?(snapshot: Snapshot, last: unknown): unknown;
}

/** A request, and the answer to it. */
export interface View extends Request {
  own: Own | undefined;
  /** The provider's settings, under this component's own scope. */
  stack: Stack | undefined;
  snapshot: Snapshot | undefined;
  /** The component renders again when this changes identity. */
  value: unknown;
  /** The answer holds while these stay the same. */
  readAt: number;
  readFrom: Stack | undefined;
}

/** Stand for a `changeCount`. A server's values never change. */
export const UNREAD = -1;
const ON_SERVER = -2;

/** A view that is not read yet. What turns out the same as in `last` will keep its identity. */
export function createView(request: Request, last: View | undefined): View {
  const { schema, props, lookup, scope, kind } = request;
  return {
    schema,
    props,
    lookup,
    scope,
    kind,
    own: last?.own && last.lookup === lookup && !props ? last.own : kind.ownOf?.(request),
    stack: last?.stack,
    snapshot: last?.snapshot,
    value: last?.value,
    readAt: UNREAD,
    readFrom: undefined,
  };
}

/** Props are compared shallowly. An object may have been changed in place, so it never counts as the same. */
function hasSameSettings(props: Values, last: Values, schema: Schema): boolean {
  if (props === last) return false;
  for (const name in props) {
    const prop = props[name];
    const mayDiffer = prop !== last[name] || typeof prop === 'object';
    if (mayDiffer && prop !== null && name in schema) return false;
  }
  for (const name in last) {
    const isGone = props[name] == null && last[name] != null;
    if (isGone && name in schema) return false;
  }
  return true;
}

/** Whether a view is the answer to this request as well. */
export function answers(view: View, { schema, props, lookup, scope, kind }: Request): boolean {
  const isSame = schema === view.schema && lookup === view.lookup && scope === view.scope && kind === view.kind;
  return isSame && (!props || hasSameSettings(props as Values, view.props as Values, schema));
}

/** The view's value. It is read again only when a lookup or the settings have changed. */
export function read(view: View, settings: Stack | undefined, onServer: boolean = false): unknown {
  const now = onServer ? ON_SERVER : changeCount();
  if (view.readAt === now && view.readFrom === settings) return view.value;
  const { kind, scope } = view;
  if (settings) view.stack = scope ? settings.within(scope, view.stack) : settings;
  const snapshot = kind.read(view, onServer);
  if (snapshot !== view.snapshot) view.value = kind.select ? kind.select(snapshot, view.value) : snapshot.config;
  view.snapshot = snapshot;
  view.readAt = now;
  view.readFrom = settings;
  return view.value;
}

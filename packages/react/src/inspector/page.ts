// The inspector's model of the page. It refers to components weakly, because React keeps old state and props for a while.
import type { Schema } from '@unmarshal/core';
import { getOrCreate } from '@unmarshal/core/internal';
import type { ChangeBoundary } from '../configurable/change-boundary.js';
import type { ConfigObserver } from '../observer.js';
import { getComponentName } from './component-name.js';
import { type FoundComponent, findComponents } from './fibers.js';
import { getTarget, type MountedObservers, type Target } from './observers.js';
import { getListedSettings, getSignature } from './schemas.js';

/** One mounted component. */
export interface Instance {
  id: number;
  groupKey: string;
  /** The hooks that get a panel. Most components have one. */
  observers: WeakRef<ConfigObserver>[];
  boundary: WeakRef<ChangeBoundary> | undefined;
}

/** The instances of one component under one scope. */
export interface Group {
  key: string;
  name: string;
  scope: string;
  instances: Instance[];
}

/** A schema under one scope. It is remembered after its components unmount, since its keys stay in the link. */
export interface SeenSchema {
  schema: Schema;
  prefixes: readonly string[];
  /** The component that read the schema. It is missing if no listed component did. */
  component?: { name: string; groupKey: string; pathname: string };
  /** The mounted hooks that read the schema. */
  observers: WeakRef<ConfigObserver>[];
}

export interface Page {
  groups: ReadonlyMap<string, Group>;
  schemas: ReadonlyMap<string, SeenSchema>;
  instanceOf: WeakMap<ConfigObserver, Instance>;
}

export const EMPTY_PAGE: Page = {
  groups: /* @__PURE__ */ new Map(),
  schemas: /* @__PURE__ */ new Map(),
  instanceOf: /* @__PURE__ */ new WeakMap(),
};

const schemaIds = /* @__PURE__ */ new Map<string, number>();
const instanceIds = /* @__PURE__ */ new WeakMap<ConfigObserver, number>();
let lastInstanceId = 0;

/** Identifies a hook's schema and scopes. */
export function getSchemaKey(observer: ConfigObserver): string {
  const { schema, stack } = getTarget(observer);
  return `${getOrCreate(schemaIds, getSignature(schema), () => schemaIds.size)} ${stack.prefixes}`;
}

/** Returns the hooks that are still mounted. */
export const getLiveObservers = ({ observers }: Instance | SeenSchema): ConfigObserver[] =>
  observers.flatMap((reference) => {
    const observer = reference.deref();
    return observer?.hasPassiveEffect ? observer : [];
  });

export const getTargets = (instance: Instance): Target[] => getLiveObservers(instance).map(getTarget);

/** Returns the names of the components that threw with the lookups' values, and so are shown without them. */
export const getFailingNames = ({ groups }: Page): string[] =>
  [...groups.values()]
    .filter(({ instances }) => instances.some(({ boundary }) => boundary?.deref()?.isIgnoringLookups))
    .map(({ name }) => name);

/** Leaves out a hook that adds no setting to show, such as a hook that repeats the schema of its component's wrapper. */
function withNewSettings(observers: ConfigObserver[]): ConfigObserver[] {
  const paths = new Set<string>();
  return observers.filter((observer) => {
    const before = paths.size;
    const { schema, stack } = getTarget(observer);
    // A wrapper's values reach the hooks inside it as props, under whatever keys those hooks have.
    const byPath = observers[0]?.committedRequest?.strategy.passesProps;
    for (const { path, key } of getListedSettings(schema)) paths.add(byPath ? path : stack.prefixes[0] + key);
    return paths.size > before;
  });
}

function getComponents(anchor: Node, observers: ConfigObserver[]): FoundComponent[] {
  const found = findComponents(anchor, new Set(observers));
  const placed = new Set(found.flatMap((component) => component.observers));
  const others = observers.filter((observer) => !placed.has(observer));
  return [...found, ...others.map((observer) => ({ types: [], observers: [observer] }))];
}

/** Groups the mounted hooks by component. `anchor` is any node that the inspector has rendered. */
export function createPage(anchor: Node, { listed, others }: MountedObservers, previous: Page): Page {
  const { pathname } = location;
  const groups = new Map<string, Group>();
  const instanceOf: Page['instanceOf'] = new WeakMap();
  const schemas = new Map<string, SeenSchema>();
  function see(observer: ConfigObserver): SeenSchema {
    const { schema, stack } = getTarget(observer);
    return getOrCreate(schemas, getSchemaKey(observer), () => ({ schema, prefixes: stack.prefixes, observers: [] }));
  }

  for (const { types, observers, boundary } of getComponents(anchor, listed)) {
    const shown = withNewSettings(observers);
    const [first] = shown;
    if (!first) continue;
    const { schema, stack } = getTarget(first);
    const name = getComponentName(types, schema);
    const key = JSON.stringify([name, ...shown.map(getSchemaKey)]);
    const id = getOrCreate(instanceIds, first, () => ++lastInstanceId);
    const instance = {
      id,
      groupKey: key,
      observers: shown.map((observer) => new WeakRef(observer)),
      boundary: boundary && new WeakRef(boundary),
    };
    const scope = stack.prefixes[0]?.slice(0, -1) ?? '';
    getOrCreate(groups, key, () => ({ key, name, scope, instances: [] })).instances.push(instance);
    for (const observer of observers) {
      instanceOf.set(observer, instance);
      const seen = see(observer);
      seen.component ??= { name, groupKey: key, pathname };
      seen.observers.push(new WeakRef(observer));
    }
  }
  for (const observer of [...listed, ...others]) see(observer);
  for (const [key, { schema, prefixes, component }] of previous.schemas) {
    // At another path, the same keys may belong to the app.
    const isSamePage = component?.pathname === pathname;
    if (!schemas.has(key)) schemas.set(key, { schema, prefixes, observers: [], ...(isSamePage && { component }) });
  }
  return { groups, schemas, instanceOf };
}

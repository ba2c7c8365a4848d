// The only file that reads React's fibers, which are private. If React changes them, these functions find nothing, and
// the inspector works from its list, without picking, outlines or the components' own names.
import type { ChangeBoundary } from '../configurable/change-boundary.js';
import type { ConfigObserver } from '../observer.js';

interface Fiber {
  tag: number;
  /** The component, as it was passed to `createElement`. */
  elementType: unknown;
  /** The same, or what a `lazy` or a simple `memo` contains. */
  type: unknown;
  stateNode: unknown;
  memoizedState: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
}

interface Hook {
  memoizedState: unknown;
  next: Hook | null;
}

// The values of `tag`. Functions, `forwardRef` and a simple `memo` have hooks.
const TAGS_WITH_HOOKS = [0, 11, 15];
const MEMO_TAG = 14;

interface ObserverSet {
  has(observer: ConfigObserver): boolean;
}

/** A mounted component that reads a config. */
export interface FoundComponent {
  /** Its `configurable` wrapper if it has one, and then the component itself if that calls a hook. */
  types: unknown[];
  observers: ConfigObserver[];
  /** The wrapper's error boundary. */
  boundary?: ChangeBoundary | undefined;
}

function getFiber(node: Node): Fiber | undefined {
  const key = Object.keys(node).find((name) => name.startsWith('__reactFiber$'));
  return key === undefined ? undefined : Reflect.get(node, key);
}

/** Returns the root of the committed tree that contains a node. */
function getRoot(node: Node): Fiber | undefined {
  let fiber = getFiber(node);
  while (fiber?.return) fiber = fiber.return;
  return (fiber?.stateNode as { current?: Fiber } | null | undefined)?.current;
}

/** Each hook keeps `[observer]` as its state. */
function getObservers({ tag, memoizedState }: Fiber, wanted: ObserverSet): ConfigObserver[] {
  const observers: ConfigObserver[] = [];
  if (!TAGS_WITH_HOOKS.includes(tag)) return observers;
  for (let hook = memoizedState as Hook | null; hook; hook = hook.next) {
    const state = hook.memoizedState;
    if (Array.isArray(state) && wanted.has(state[0])) observers.push(state[0]);
  }
  return observers;
}

/** Visits a fiber and its descendants in order. `visit` returns whether to enter the children. */
function walk(fiber: Fiber | undefined, visit: (fiber: Fiber) => boolean): void {
  if (!fiber || !visit(fiber)) return;
  for (let child = fiber.child; child; child = child.sibling) walk(child, visit);
}

/** Returns the component inside a `configurable` wrapper, whose only child is its error boundary. */
function getWrapped(wrapper: Fiber): Fiber | null | undefined {
  const wrapped = wrapper.child?.child;
  return wrapped?.tag === MEMO_TAG ? wrapped.child : wrapped;
}

/** Returns the components that own these observers, in the page's order. `anchor` is any node of the same React root. */
export function findComponents(anchor: Node, wanted: ObserverSet): FoundComponent[] {
  const components: FoundComponent[] = [];
  const wrappers = new Map<unknown, FoundComponent>();
  walk(getRoot(anchor), (fiber) => {
    const observers = getObservers(fiber, wanted);
    if (observers.length === 0) return true;
    const component: FoundComponent = wrappers.get(fiber) ?? { types: [], observers: [] };
    if (!wrappers.has(fiber)) components.push(component);
    component.types.push((fiber.return?.tag === MEMO_TAG ? fiber.return : fiber).elementType, fiber.type);
    component.observers.push(...observers);
    if (observers[0]?.committedRequest?.strategy.passesProps) {
      wrappers.set(getWrapped(fiber), component);
      component.boundary ??= fiber.child?.stateNode as ChangeBoundary | undefined;
    }
    return true;
  });
  return components;
}

/** Returns the observer of the nearest component that rendered an element, even through a portal. */
export function findObserverAbove(element: Element, wanted: ObserverSet): ConfigObserver | undefined {
  // React does not know the nodes that a library or `dangerouslySetInnerHTML` has added, or the roots of other apps.
  for (let node: Node | undefined = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    for (let fiber: Fiber | null | undefined = getFiber(node); fiber; fiber = fiber.return) {
      const [observer] = getObservers(fiber, wanted);
      if (observer) return observer;
    }
  }
  return undefined;
}

/** Returns the outermost DOM nodes of the components that own these observers. */
export function findNodes(anchor: Node, wanted: ObserverSet): Node[] {
  const nodes = new Set<Node>();
  function addNode({ stateNode }: Fiber): boolean {
    if (stateNode instanceof Node) nodes.add(stateNode);
    return !(stateNode instanceof Node);
  }
  walk(getRoot(anchor), (fiber) => {
    if (getObservers(fiber, wanted).length > 0) walk(fiber, addNode);
    return true;
  });
  return [...nodes];
}

// An event's target changes at the edge of a shadow root. Components that were written for a page do not expect that.

const POINTER_AND_FOCUS_EVENTS =
  'pointerdown pointerup mousedown mouseup touchstart touchend click contextmenu focusin keydown'.split(' ');

/** Returns the slot that shows a node, if the node is part of the host's own content. */
function findSlot(node: EventTarget | null | undefined, host: Element): HTMLSlotElement | null {
  let child = node as Element | null | undefined;
  while (child && child.parentNode !== host) child = child.parentElement;
  return child?.assignedSlot ?? null;
}

/**
 * React finds an event's handlers by walking up from its target, which never leads from the element's content to the
 * slot. So the listeners that `listen` adds to React's container see the slot as the target.
 */
export function withSlotsAsTargets<T>(container: Node, host: Element, listen: () => T): T {
  const addListener = container.addEventListener.bind(container);
  container.addEventListener = (type: string, listener: EventListener, options?: AddEventListenerOptions | boolean) => {
    function retarget(event: Event): void {
      const replaced = (['target', 'relatedTarget'] as const).filter((name) => {
        const value = findSlot((event as MouseEvent)[name], host);
        return value && Object.defineProperty(event, name, { value, configurable: true });
      });
      try {
        listener(event);
      } finally {
        for (const name of replaced) Reflect.deleteProperty(event, name);
      }
    }
    addListener(type, retarget, options);
  };
  try {
    return listen();
  } finally {
    Reflect.deleteProperty(container, 'addEventListener');
  }
}

/**
 * A listener on the document sees the host as the target, so `menu.contains(event.target)` would be false for a click
 * in the menu. This makes it true, for the nodes of this shadow root that the event passes through. The event itself
 * is unchanged, since the host page reads it too. Returns a function that stops.
 */
export function watchContains(shadow: ShadowRoot): () => void {
  const view = shadow.ownerDocument.defaultView;
  let patched: EventTarget[] = [];

  function restore(): void {
    for (const node of patched) Reflect.deleteProperty(node, 'contains');
  }

  function patch(event: Event): void {
    restore();
    const { target } = event;
    patched = event.composedPath().filter((node) => (node as Partial<Node>).getRootNode?.() === shadow);
    for (const node of patched as Node[]) {
      node.contains = (other) => other === target || Node.prototype.contains.call(node, other);
    }
  }

  for (const type of POINTER_AND_FOCUS_EVENTS) view?.addEventListener(type, patch, { capture: true, passive: true });
  return () => {
    for (const type of POINTER_AND_FOCUS_EVENTS) view?.removeEventListener(type, patch, true);
    restore();
  };
}

/**
 * A dialog returns the focus to what was `document.activeElement`, which is the host. Returns a function that gives the
 * node inside that really had the focus.
 */
export function trackFocus(shadow: ShadowRoot): () => HTMLElement | undefined {
  let last: HTMLElement | undefined;
  shadow.addEventListener('focusin', ({ target }) => {
    last = target as HTMLElement;
  });
  return () => (last?.isConnected ? last : undefined);
}

// The inspector's place in the document: a shadow root in the top layer, which a modal dialog neither blocks nor notices.
import { adoptPanelStyles } from '../panel/styles.js';
import { adoptInspectorStyles } from './styles.js';

/** A dialog closes on a press outside it, takes the focus back, and blocks scrolling, if these reach the document. */
const PRIVATE_EVENTS = `pointerdown mousedown click dblclick contextmenu touchstart touchmove wheel focusin focusout
  keydown keypress keyup input change copy cut paste`.split(/\s+/);

/** The usual containers that trap the focus. */
const FOCUS_TRAP = '[role=dialog], [role=alertdialog], [role=menu], [role=listbox], [aria-modal]';

export interface Layer {
  host: HTMLElement;
  /** The element inside the shadow root that the inspector renders into. */
  container: HTMLElement;
}

export function createLayer(): Layer {
  const host = document.createElement('unmarshal-inspector');
  const shadow = host.attachShadow({ mode: 'open' });
  const container = shadow.appendChild(document.createElement('div'));
  container.className = 'unmarshal-panel um-layer';
  if ('showPopover' in container) container.popover = 'manual';
  // React listens on a portal's container, so it has handled an event by the time that the event gets here.
  for (const type of PRIVATE_EVENTS)
    shadow.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  adoptPanelStyles(container);
  adoptInspectorStyles(shadow);
  return { host, container };
}

const isModal = (element: Element): boolean => element.localName === 'dialog' && element.matches(':modal');

/** Returns the topmost dialog that `showModal()` has opened. It has the focus, unless nothing does. */
function findModalDialog(): Element | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  for (let node: Node | null | undefined = focused; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    if (node instanceof Element && isModal(node)) return node;
  }
  return [...document.querySelectorAll('dialog[open]')].filter(isModal).at(-1);
}

/** Adds the layer to the document, and keeps it usable. Returns a function that removes it. */
export function mountLayer({ host, container }: Layer): () => void {
  const { documentElement: root, body } = document;
  const observer = new MutationObserver(place);

  function place(): void {
    // Libraries hide everything beside their dialog with these.
    host.removeAttribute('aria-hidden');
    host.removeAttribute('inert');
    // Everything outside a native modal dialog is inert, even in the top layer.
    const dialog = findModalDialog();
    if (host.parentNode === (dialog ?? body)) return;
    (dialog ?? body).append(host);
    container.showPopover?.();
    observer.disconnect();
    observer.observe(host, { attributeFilter: ['aria-hidden', 'inert'] });
    // A dialog may be removed while it is open. Only then is it worth watching every removal.
    for (const tree of new Set([document, host.getRootNode()])) {
      observer.observe(tree, { subtree: true, attributeFilter: ['open'], childList: dialog !== undefined });
    }
  }

  /** A focus trap also takes the focus back when it sees the focus leave. */
  function hideDeparture(event: FocusEvent): void {
    const isTrapped = event.target instanceof Element && event.target.closest(FOCUS_TRAP);
    if (isTrapped && event.relatedTarget === host) event.stopPropagation();
  }

  place();
  // The observer cannot see a dialog that opens in a shadow root, but such a dialog takes the focus.
  root.addEventListener('focusin', place);
  root.addEventListener('focusout', hideDeparture);
  return () => {
    observer.disconnect();
    root.removeEventListener('focusin', place);
    root.removeEventListener('focusout', hideDeparture);
    host.remove();
  };
}

// Lets the user choose an element of the page, without the page noticing.
import { adoptStyles } from '../adopt-styles.js';
import { ignoreDoubleClick } from '../panel/clicks.js';

const BLOCKED_EVENTS = [
  ...['down', 'up', 'move', 'over', 'out', 'enter', 'leave'].flatMap((action) => [
    `pointer${action}`,
    `mouse${action}`,
  ]),
  ...'click dblclick auxclick contextmenu touchstart touchmove touchend pointercancel dragstart'.split(' '),
];

/** These act on a press by themselves, or keep it from the page. While picking, the pointer passes through them. */
const SELF_ACTING = 'iframe, embed, object, video, audio, input, select, :disabled';

// iOS sends no click for an element whose cursor is not `pointer`.
const PAGE_RULES = `
:is(${SELF_ACTING}) { pointer-events: none !important; }
* { cursor: pointer !important; }
@media (hover: hover) { * { cursor: crosshair !important; } }`;

interface PickingHandlers {
  onHover(element: Element | undefined): void;
  /** Returns whether the element was accepted. */
  onPick(element: Element): boolean;
}

function blockEvent(event: Event): void {
  event.stopImmediatePropagation();
  // The default action of a touch is to scroll, or to send the click.
  if (!/^(touch|pointer)/.test(event.type)) event.preventDefault();
}

function getElementAt(event: Event): Element | undefined {
  const [target] = event.composedPath();
  if (!(target instanceof Element)) return undefined;
  if (!(event instanceof MouseEvent)) return target;
  const { clientX: x, clientY: y } = event;
  const isUnderPointer = (element: Element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return x >= left && x < right && y >= top && y < bottom;
  };
  return [...target.querySelectorAll(SELF_ACTING)].find(isUnderPointer) ?? target;
}

/** Starts picking, and returns a function that stops it. The page still scrolls, and `host` still gets its events. */
export function startPicking(host: Element, { onHover, onPick }: PickingHandlers): () => void {
  const sheet = adoptStyles(document, PAGE_RULES);

  function intercept(event: Event): void {
    const { type } = event;
    const isHover = type === 'pointermove' || type === 'focusin';
    if (event.composedPath().includes(host)) {
      if (isHover) onHover(undefined);
      return;
    }
    if (isHover) onHover(getElementAt(event));
    if (type === 'focusin') return;
    blockEvent(event);
    const element = type === 'click' && getElementAt(event);
    if (element && onPick(element)) ignoreDoubleClick();
  }

  const types = [...BLOCKED_EVENTS, 'focusin'];
  for (const type of types) window.addEventListener(type, intercept, true);
  return () => {
    for (const type of types) window.removeEventListener(type, intercept, true);
    if (sheet) document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== sheet);
  };
}

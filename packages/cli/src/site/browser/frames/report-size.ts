// Tells the page that frames embed.html how much room the component needs.
import { createHeightFollower } from './content-height.js';
import { createOverlayMeter, findOpenDialog } from './overlays.js';
import { listenToParent, sendToParent } from './parent.js';
import type { SizeMessage, Span } from './protocol.js';

/** These can show or move an element without a change to the DOM. */
const EVENTS = [
  'toggle',
  'transitionend',
  'animationend',
  'pointerover',
  'pointerout',
  'focusin',
  'focusout',
  'change',
  'load',
];

function getSpaceBelow(element: Element): number {
  const { paddingBottom, borderBottomWidth, marginBottom } = getComputedStyle(element);
  return [paddingBottom, borderBottomWidth, marginBottom].reduce((sum, size) => sum + Number.parseFloat(size), 0);
}

/** The document is never shorter than the frame, so the component's root is measured instead. */
function measureContent(root: HTMLElement): SizeMessage['content'] {
  const range = document.createRange();
  range.selectNodeContents(root);
  const { top, bottom } = root.getBoundingClientRect();
  // The component's CSS may give the root a height of its own, which the content then overflows.
  const overflowBottom = Array.from(root.children, (child) =>
    /fixed|absolute/.test(getComputedStyle(child).position) ? top : child.getBoundingClientRect().bottom,
  );
  const spaceBelow = getSpaceBelow(document.body) + getSpaceBelow(document.documentElement);
  return {
    width: Math.ceil(Math.min(range.getBoundingClientRect().right, innerWidth)),
    height: Math.ceil(Math.max(bottom, ...overflowBottom) + scrollY + spaceBelow),
  };
}

function getSpan(element: Element): Span {
  const { top, bottom } = element.getBoundingClientRect();
  return { top, bottom };
}

/** Returns a function that gives a dialog once it has opened, and the element that opened it once it has closed. */
function createDialogTracker(): (isResized: boolean) => Span | undefined {
  let dialog: Element | undefined;
  let opener: Element | undefined;
  let shownAt: number | undefined;
  addEventListener(
    'click',
    ({ target }) => {
      if (!dialog && target instanceof Element) opener = target;
    },
    true,
  );
  return (isResized) => {
    if (!isResized) return undefined;
    const previous = dialog;
    dialog = findOpenDialog();
    if (dialog === previous && (!dialog || shownAt === innerHeight)) return undefined;
    shownAt = innerHeight;
    const target = dialog ?? opener;
    return target?.isConnected ? getSpan(target) : undefined;
  };
}

function startReporting(root: HTMLElement): () => void {
  const followHeight = createHeightFollower(schedule);
  const measureOverlays = createOverlayMeter(root);
  const trackDialog = createDialogTracker();
  const page = document.documentElement;
  let lastSent = '';
  let isScheduled = false;

  function report(): void {
    isScheduled = false;
    // A frame in a closed tab of the host page has no layout. It is resized when it is shown.
    if (innerWidth === 0) return;
    // A vertical scroll bar would narrow the content for as long as the frame is catching up.
    const isTooWide = page.scrollWidth > page.clientWidth;
    page.style.scrollbarWidth = isTooWide ? '' : 'none';
    const measured = measureContent(root);
    const content = { ...measured, height: followHeight(measured.height) };
    const room = Math.min(measureOverlays(content.height), content.height + screen.height);
    const height = Math.max(content.height, room) + (isTooWide ? innerHeight - page.clientHeight : 0);
    const message: SizeMessage = { unmarshal: 'size', height, content };
    const reveal = trackDialog(Math.abs(innerHeight - height) <= 1);
    if (reveal || JSON.stringify(message) !== lastSent) sendToParent({ ...message, reveal });
    lastSent = JSON.stringify(message);
  }

  function schedule(): void {
    // Browsers run no animation frames for a frame of another origin that is out of view, so this uses a timer.
    if (!isScheduled) setTimeout(report, 16);
    isScheduled = true;
  }

  function handleResize(event: Event): void {
    // A select closes when its window is resized, so it must not hear of the room that was made for it.
    if (document.activeElement?.closest('[role=listbox]') && !root.contains(document.activeElement)) {
      event.stopImmediatePropagation();
    }
    schedule();
  }

  new ResizeObserver(schedule).observe(root);
  new MutationObserver(schedule).observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  for (const type of EVENTS) document.addEventListener(type, schedule, true);
  document.fonts.addEventListener('loadingdone', schedule);
  addEventListener('resize', handleResize, true);

  return () => {
    lastSent = '';
    schedule();
  };
}

/** Reports the size once the parent asks for it. Without frame.js, the frame keeps its height and scrolls. */
export function reportSize(root: HTMLElement, whenRendered: Promise<void>): void {
  let reportAgain: (() => void) | undefined;
  listenToParent(async (message) => {
    if (message.unmarshal !== 'connect') return;
    await whenRendered;
    reportAgain ??= startReporting(root);
    reportAgain();
  });
}

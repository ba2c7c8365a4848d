// The side of the page that contains the frame: a customer's page, or the editor.
import {
  type FrameMessage,
  type HostMessage,
  isOpaque,
  type SizeMessage,
  type Span,
  toTargetOrigin,
} from './protocol.js';

/** Stops content that keeps growing with its frame. */
const MAX_HEIGHT = 100_000;
const REVEAL_MARGIN = 16;

const getOrigin = (frame: HTMLIFrameElement): string => new URL(frame.src || 'about:blank').origin;

/** Returns the event's message if the frame sent it, and the frame still shows the site that its `src` names. */
export function readMessage(
  { source, origin, data }: MessageEvent,
  frame: HTMLIFrameElement,
): FrameMessage | undefined {
  // The frame of a file or of a sandboxed page may have no origin either.
  const isExpectedOrigin = isOpaque(origin) ? isOpaque(window.origin) : origin === getOrigin(frame);
  return source && source === frame.contentWindow && isExpectedOrigin && data?.unmarshal ? data : undefined;
}

export function sendToFrame(frame: HTMLIFrameElement, message: HostMessage): void {
  frame.contentWindow?.postMessage(message, isOpaque(window.origin) ? '*' : toTargetOrigin(getOrigin(frame)));
}

/** Asks the frame to report its size from now on. */
export function connect(frame: HTMLIFrameElement): void {
  const message: HostMessage = { unmarshal: 'connect' };
  // A frame that is still loading has another origin, which would log an error. The message contains nothing private.
  frame.contentWindow?.postMessage(message, '*');
}

/** Scrolls a part of the frame into view. Negative scroll margins narrow the frame down to that part. */
function reveal(frame: HTMLIFrameElement, { top, bottom }: Span): void {
  const box = frame.getBoundingClientRect();
  const scale = box.height / frame.offsetHeight;
  const isInWindow = box.top + top * scale >= 0 && box.top + bottom * scale <= innerHeight;
  const fitsWindow = (bottom - top) * scale < innerHeight;
  const { scrollMargin } = frame.style;
  frame.style.scrollMargin = `${REVEAL_MARGIN - top * scale}px 0 ${REVEAL_MARGIN + bottom * scale - box.height}px`;
  frame.scrollIntoView({ block: isInWindow ? 'nearest' : fitsWindow ? 'center' : 'start', inline: 'nearest' });
  frame.style.scrollMargin = scrollMargin;
}

export function applySize(frame: HTMLIFrameElement, { height, reveal: span }: SizeMessage): void {
  if (!Number.isFinite(height)) return;
  const borders = getComputedStyle(frame).boxSizing === 'border-box' ? frame.offsetHeight - frame.clientHeight : 0;
  // Many themes size every iframe as a video, some with `!important`.
  frame.style.setProperty('height', `${Math.min(height, MAX_HEIGHT) + borders}px`, 'important');
  // Only a frame that the visitor is using may scroll the page.
  if (span && document.activeElement === frame) reveal(frame, span);
}

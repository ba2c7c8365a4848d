// The side of embed.html, when it is in a frame.
import { type FrameMessage, type HostMessage, isOpaque, PREVIEW_NAME, toTargetOrigin } from './protocol.js';

export const isFramed: boolean = window.parent !== window;
export const isPreview: boolean = isFramed && window.name === PREVIEW_NAME;

/** Any page may frame a snippet. If the browser does not name its origin, the parent's first message does. */
let parentOrigin: string | undefined = location.ancestorOrigins?.[0];

const isSameOrigin = (a: string, b: string): boolean => a === b || (isOpaque(a) && isOpaque(b));

/** Calls the listener with each message of the parent window. Only the site's own editor may send settings. */
export function listenToParent(listener: (message: HostMessage) => void): void {
  addEventListener('message', ({ source, origin, data }: MessageEvent) => {
    if (source !== window.parent || !data?.unmarshal) return;
    // A host's referrer policy may hide its origin from `ancestorOrigins`.
    if (!parentOrigin || isOpaque(parentOrigin)) parentOrigin = origin;
    const isAllowed = data.unmarshal === 'connect' || (isPreview && isSameOrigin(origin, window.origin));
    if (isAllowed && isSameOrigin(origin, parentOrigin)) listener(data);
  });
}

export function sendToParent(message: FrameMessage): void {
  window.parent.postMessage(message, toTargetOrigin(parentOrigin ?? 'null'));
}

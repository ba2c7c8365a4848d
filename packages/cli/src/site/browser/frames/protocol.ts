// The messages between embed.html and the page that frames it. A page may have snippets of several sites, which share
// the first frame.js that loads, so these messages must keep their names and meanings.

/** The `name` of the editor's preview frame. */
export const PREVIEW_NAME = 'unmarshal-preview';

/** A vertical range of the frame, in pixels from its top. */
export interface Span {
  top: number;
  bottom: number;
}

export interface SizeMessage {
  unmarshal: 'size';
  /** The height that the frame needs, including the room for an open dialog or menu. */
  height: number;
  /** The size of the component alone. */
  content: { width: number; height: number };
  /** The part that the visitor should see, such as a dialog that has just opened. */
  reveal?: Span | undefined;
}

export interface Failure {
  message: string;
  /** The component is shown without the settings that made it throw. */
  hasFallback: boolean;
}

export type FrameMessage =
  { unmarshal: 'ready' } | SizeMessage | { unmarshal: 'failure'; failure: Failure | undefined };

export type HostMessage =
  { unmarshal: 'connect' } | { unmarshal: 'settings'; query: string; saved: Record<string, unknown> };

/** A file and a sandboxed page have no origin. Browsers disagree on how to spell that of a file. */
export const isOpaque = (origin: string): boolean => origin === 'null' || origin === 'file://';

/** No target origin matches an opaque origin, so a message to such a window must allow any. */
export const toTargetOrigin = (origin: string): string => (isOpaque(origin) ? '*' : origin);

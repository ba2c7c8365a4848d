// frame.js: the script of the iframe snippet. It runs on the host page, and fits each snippet's frame to its content.
import { applySize, connect, readMessage } from './frames/host.js';

const IS_LISTENING: unique symbol = Symbol.for('unmarshal.frames');

const getFrames = () => Array.from(document.querySelectorAll<HTMLIFrameElement>('iframe[data-unmarshal]'));

function handleMessage(event: MessageEvent): void {
  for (const frame of getFrames()) {
    const message = readMessage(event, frame);
    if (message?.unmarshal === 'ready') connect(frame);
    if (message?.unmarshal === 'size') applySize(frame, message);
  }
}

export function fitFrames(): void {
  // Each snippet loads this script, and one listener serves them all.
  const page: Window & { [IS_LISTENING]?: boolean } = window;
  if (!page[IS_LISTENING]) addEventListener('message', handleMessage);
  page[IS_LISTENING] = true;
  // A frame that loaded before this script has already said that it is ready.
  getFrames().forEach(connect);
}

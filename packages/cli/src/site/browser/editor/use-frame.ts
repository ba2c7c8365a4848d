import { type RefObject, useLayoutEffect, useState } from 'react';
import { applySize, connect, readMessage } from '../frames/host.js';
import type { Failure, SizeMessage } from '../frames/protocol.js';

interface FrameState {
  /** Increases each time that the frame's page has loaded and can receive messages. */
  loads: number;
  size?: SizeMessage;
  failure?: Failure | undefined;
}

/** Fits a frame of embed.html to its content, as frame.js does, and returns what the frame has reported. */
export function useFrame(ref: RefObject<HTMLIFrameElement | null>): FrameState {
  const [state, setState] = useState<FrameState>({ loads: 0 });
  // A layout effect runs before the frame can send its first message.
  useLayoutEffect(() => {
    const frame = ref.current as HTMLIFrameElement;
    function handleMessage(event: MessageEvent) {
      const message = readMessage(event, frame);
      if (message?.unmarshal === 'ready') {
        connect(frame);
        setState((old) => ({ ...old, loads: old.loads + 1 }));
      } else if (message?.unmarshal === 'size') {
        applySize(frame, message);
        setState((old) => ({ ...old, size: message }));
      } else if (message?.unmarshal === 'failure') {
        setState((old) => ({ ...old, failure: message.failure }));
      }
    }
    addEventListener('message', handleMessage);
    return () => removeEventListener('message', handleMessage);
  }, [ref]);
  return state;
}

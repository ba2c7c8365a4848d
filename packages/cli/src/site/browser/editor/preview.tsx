import { type ReactElement, useEffect, useRef, useState } from 'react';
import { sendToFrame } from '../frames/host.js';
import { PREVIEW_NAME } from '../frames/protocol.js';
import type { SiteMessages } from '../messages.js';
import type { Values } from '../saved/loader.js';
import { Switcher } from './switcher.js';
import { useFrame } from './use-frame.js';
import { useWidth } from './use-width.js';

interface PreviewProps {
  label: string;
  query: string;
  saved: Values;
  messages: SiteMessages;
  onHeight(height: number): void;
}

const DEVICES = ['phone', 'tablet', 'fullWidth'] as const;
const DEVICE_WIDTHS = { phone: 375, tablet: 768, fullWidth: undefined };
const BACKDROPS = ['light', 'dark'] as const;

/** Shows embed.html on a stand-in for a page, fitted as the iframe snippet is. */
export function Preview({ label, query, saved, messages, onHeight }: PreviewProps): ReactElement {
  const [device, setDevice] = useState<(typeof DEVICES)[number]>('fullWidth');
  // A component's text is dark unless its author chose otherwise, so the system's theme does not choose the backdrop.
  const [backdrop, setBackdrop] = useState<(typeof BACKDROPS)[number]>('light');
  const frame = useRef<HTMLIFrameElement>(null);
  const slot = useRef<HTMLDivElement>(null);
  const { loads, size, failure } = useFrame(frame);
  const slotWidth = useWidth(slot);

  useEffect(() => {
    if (loads > 0 && frame.current) sendToFrame(frame.current, { unmarshal: 'settings', query, saved });
  }, [loads, query, saved]);
  const contentHeight = size?.content.height;
  useEffect(() => {
    if (contentHeight) onHeight(contentHeight);
  }, [contentHeight, onHeight]);

  const width = DEVICE_WIDTHS[device];
  const scale = width && slotWidth ? Math.min(1, slotWidth / width) : 1;
  return (
    <section className="us-card us-preview" aria-label={messages.preview}>
      <div className="us-toolbar">
        <Switcher label={messages.width} options={DEVICES} labels={messages} value={device} onChange={setDevice} />
        <Switcher
          label={messages.backdrop}
          options={BACKDROPS}
          labels={messages}
          value={backdrop}
          onChange={setBackdrop}
        />
      </div>
      {failure && (
        <p className="us-failure" role="alert">
          {failure.message}
        </p>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which needs the focus */}
      <div className="us-stage" data-backdrop={backdrop} data-device={device} tabIndex={0}>
        <div className="us-sheet" style={{ maxWidth: width }}>
          <div ref={slot} className="us-slot" style={{ height: scale < 1 && size ? size.height * scale : undefined }}>
            <iframe
              ref={frame}
              name={PREVIEW_NAME}
              src="embed.html"
              title={messages.previewOf(label)}
              style={{ width, transform: scale < 1 ? `scale(${scale})` : undefined }}
            />
          </div>
        </div>
      </div>
    </section>
  );
}

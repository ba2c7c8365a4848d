'use client';
import { isLocalUrl } from '@unmarshal/core/internal';
import { type ReactElement, useState } from 'react';
import { Icon } from '../icon.js';
import { usePanel } from '../panel-context.js';
import type { ControlProps } from './control-props.js';
import { TextBox } from './text.js';

/** Shows an icon instead if there is no image, or if it fails to load. */
function Thumbnail({ url }: { url: string }): ReactElement {
  const [isBroken, setBroken] = useState(false);
  if (!url || isBroken) {
    return (
      <span className="um-picker um-no-image">
        <Icon name={isBroken ? 'broken-image' : 'image'} />
      </span>
    );
  }
  // A link chooses the image's host, which must not learn the page's URL from the referrer.
  return (
    <span className="um-picker um-swatch">
      {/* biome-ignore lint/performance/noImgElement: the panel does not depend on Next.js */}
      <img referrerPolicy="no-referrer" loading="lazy" src={url} alt="" onError={() => setBroken(true)} />
    </span>
  );
}

/** A thumbnail and a text input. The input is empty for a `data:` or `blob:` URL, which nobody can read or edit. */
export function ImageBox(props: ControlProps): ReactElement {
  const { messages } = usePanel();
  const url = typeof props.value === 'string' ? props.value : '';
  const isInline = isLocalUrl(url);
  return (
    <>
      <Thumbnail key={url} url={url} />
      <TextBox
        {...props}
        text={isInline && props.text === url ? '' : props.text}
        placeholder={isInline ? messages.inlineImage : undefined}
      />
    </>
  );
}

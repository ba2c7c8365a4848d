'use client';
import { type ReactElement, type RefObject, useRef, useState } from 'react';
import { useBeforePaint } from '../../use-before-paint.js';
import { usePanel } from '../panel-context.js';
import type { ControlProps } from './control-props.js';
import { TextBox } from './text.js';

/**
 * Returns a ref that sets the background colour. A strict Content Security Policy blocks a server-rendered `style`
 * prop.
 */
export function useSwatch(value: unknown): RefObject<HTMLSpanElement | null> {
  const swatch = useRef<HTMLSpanElement>(null);
  useBeforePaint(() => {
    if (!swatch.current) return;
    // Clear the colour first, because assigning an unknown colour would leave the previous one in place.
    swatch.current.style.backgroundColor = '';
    swatch.current.style.backgroundColor = typeof value === 'string' ? value : '';
  }, [value]);
  return swatch;
}

const GREY = '#808080';

/** Returns a swatch's computed colour as hex, or grey if the computed colour is not RGB. */
function getHexColor(swatch: HTMLElement): string {
  const rgb = /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(swatch).backgroundColor);
  if (!rgb) return GREY;
  const digits = rgb.slice(1).map((part) => Number(part).toString(16).padStart(2, '0'));
  return `#${digits.join('')}`;
}

/**
 * The native picker supports only `#rrggbb`, so it is invisible and sits on top of a swatch that can show any colour.
 */
export function ColorBox(props: ControlProps): ReactElement {
  const { label, value, readOnly, onSlide } = props;
  const { messages } = usePanel();
  const swatch = useSwatch(value);
  const [nearest, setNearest] = useState(GREY);
  useBeforePaint(() => {
    setNearest(value && swatch.current ? getHexColor(swatch.current) : GREY);
  }, [value]);
  return (
    <>
      <span className="um-picker um-swatch">
        <span ref={swatch} />
        <input
          type="color"
          aria-label={messages.pickerOf(label)}
          value={nearest}
          disabled={readOnly}
          onChange={(event) => onSlide(event.target.value)}
        />
      </span>
      <TextBox {...props} />
    </>
  );
}

'use client';
import { type ReactElement, type RefObject, useRef, useState } from 'react';
import { useBeforePaint } from '../../use-before-paint.js';
import { usePanel } from '../panel-context.js';
import type { ControlProps } from './control-props.js';
import { TextBox } from './text.js';

/** A ref for an element to paint. Not a `style` prop: a strict Content Security Policy refuses that from a server. */
export function useSwatch(value: unknown): RefObject<HTMLSpanElement | null> {
  const swatch = useRef<HTMLSpanElement>(null);
  useBeforePaint(() => {
    if (!swatch.current) return;
    // A colour that the browser does not know would leave the last one in place.
    swatch.current.style.backgroundColor = '';
    swatch.current.style.backgroundColor = typeof value === 'string' ? value : '';
  }, [value]);
  return swatch;
}

const GREY = '#808080';

/** The colour that the browser made of a swatch, or grey where that is not in RGB. */
function hexOf(swatch: HTMLElement): string {
  const rgb = /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(swatch).backgroundColor);
  if (!rgb) return GREY;
  const digits = rgb.slice(1).map((part) => Number(part).toString(16).padStart(2, '0'));
  return `#${digits.join('')}`;
}

/** The native picker holds only `#rrggbb`, so it lies unseen over a swatch that can show any colour. */
export function ColorBox(props: ControlProps): ReactElement {
  const { label, value, readOnly, onSlide } = props;
  const { words } = usePanel();
  const swatch = useSwatch(value);
  const [nearest, setNearest] = useState(GREY);
  useBeforePaint(() => {
    setNearest(value && swatch.current ? hexOf(swatch.current) : GREY);
  }, [value]);
  return (
    <>
      <span className="um-picker um-swatch">
        <span ref={swatch} />
        <input
          type="color"
          aria-label={words.pickerOf(label)}
          value={nearest}
          disabled={readOnly}
          onChange={(event) => onSlide(event.target.value)}
        />
      </span>
      <TextBox {...props} />
    </>
  );
}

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
    swatch.current.style.backgroundColor = '';
    swatch.current.style.backgroundColor = typeof value === 'string' ? value : '';
  }, [value]);
  return swatch;
}

/** The native picker holds only `#rrggbb`, so it lies unseen over a swatch that can show any colour. */
export function ColorBox(props: ControlProps): ReactElement {
  const { label, value, readOnly, onSlide } = props;
  const { words } = usePanel();
  const swatch = useSwatch(value);
  const [nearest, setNearest] = useState('#808080');
  useBeforePaint(() => {
    const shown = value && swatch.current ? getComputedStyle(swatch.current).backgroundColor : '';
    const rgb = /^rgba?\((\d+), (\d+), (\d+)/.exec(shown);
    const hex = rgb ? rgb.slice(1).map((part) => Number(part).toString(16).padStart(2, '0')) : ['808080'];
    setNearest(`#${hex.join('')}`);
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

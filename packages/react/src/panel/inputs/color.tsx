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

/** A colour as the native picker needs it, `#rrggbb`, and its alpha from 0 to 1. */
interface PickerColor {
  hex: string;
  alpha: number;
}

const GREY: PickerColor = { hex: '#808080', alpha: 1 };
/** A function whose colour may be outside sRGB, so that hex would change it. The capture ends before the alpha. */
const WIDE_COLOR = /^((?:(?:ok)?l(?:ab|ch)|color)\([^()/]+?)\s*(?:\/[^()]*)?\)$/i;

const toHex = (fraction: number): string =>
  Math.round(Math.min(Math.max(fraction, 0), 1) * 255)
    .toString(16)
    .padStart(2, '0');

/** Returns the sRGB colour that is nearest to a swatch's colour, or grey if it has none. */
function getPickerColor(swatch: HTMLElement): PickerColor {
  const { backgroundColor } = swatch.style;
  if (!backgroundColor) return GREY;
  let computed = getComputedStyle(swatch).backgroundColor;
  if (!computed.startsWith('rgb')) {
    // The browser converts any colour to `color(srgb r g b / alpha)` when it mixes the colour in that space.
    swatch.style.color = `color-mix(in srgb, ${computed}, ${computed})`;
    computed = getComputedStyle(swatch).color;
  }
  const [red, green, blue, alpha = 1] = computed.match(/-?[\d.]+(e[-+]?\d+)?/g)?.map(Number) ?? [];
  if (red === undefined || green === undefined || blue === undefined) return GREY;
  const scale = computed.startsWith('rgb') ? 255 : 1;
  return { hex: `#${[red, green, blue].map((channel) => toHex(channel / scale)).join('')}`, alpha };
}

const withAlpha = (hex: string, alpha: number): string => (alpha < 1 ? hex + toHex(alpha) : hex);

/**
 * The native picker supports only `#rrggbb`, so it is invisible and sits on top of a swatch that can show any colour.
 * The alpha has a slider of its own.
 */
export function ColorBox(props: ControlProps): ReactElement {
  const { label, value, readOnly, onSlide } = props;
  const { messages } = usePanel();
  const swatch = useSwatch(value);
  const [{ hex, alpha }, setPickerColor] = useState(GREY);
  useBeforePaint(() => {
    setPickerColor(value && swatch.current ? getPickerColor(swatch.current) : GREY);
  }, [value]);
  const percent = Math.round(alpha * 100);

  function setAlpha(next: number) {
    const start = WIDE_COLOR.exec(`${value}`)?.[1];
    if (start) onSlide(next < 1 ? `${start} / ${next})` : `${start})`);
    else onSlide(withAlpha(hex, next));
  }

  return (
    <>
      <span className="um-picker um-swatch">
        <span ref={swatch} />
        <input
          type="color"
          aria-label={messages.pickerOf(label)}
          value={hex}
          disabled={readOnly}
          // A colour that is picked over `transparent` would be invisible.
          onChange={(event) => onSlide(withAlpha(event.target.value, alpha || 1))}
        />
      </span>
      <TextBox {...props} />
      <input
        type="range"
        className="um-opacity"
        aria-label={messages.opacityOf?.(label)}
        aria-valuetext={`${percent}%`}
        title={`${messages.opacityOf?.(label)}: ${percent}%`}
        value={percent}
        disabled={readOnly || !value}
        onChange={(event) => setAlpha(Number(event.target.value) / 100)}
      />
    </>
  );
}

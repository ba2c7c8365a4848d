'use client';
import { typeOf } from '@unmarshal/core/bindings';
import { type ChangeEvent, type ReactElement, useRef, useState } from 'react';
import { useBeforePaint } from '../use-before-paint.js';
import type { InputProps } from './input-props.js';

/** Numbers are typed as text too: a native number box hides what was typed and refuses `1,5` and `12px`. */
export function TextBox({ info, value, text, readOnly, aria, enter }: InputProps): ReactElement {
  // A one-line box would drop line breaks. Changing back to one would take the focus away.
  const [multiline, setMultiline] = useState(info.control === 'object');
  if (!multiline && text.includes('\n')) setMultiline(true);
  const empty = info.control === 'list' ? 'Items, with commas between' : undefined;
  const props = {
    ...aria,
    className: 'um-box',
    value: text,
    readOnly,
    placeholder: value == null ? 'Not set' : empty,
    autoComplete: 'off',
    autoCapitalize: 'off',
    spellCheck: false,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => enter(event.target.value),
  };
  return multiline ? <textarea {...props} rows={3} /> : <input {...props} type="text" />;
}

export function NumberBox(props: InputProps): ReactElement {
  const { unit } = typeOf(props.info.field);
  return (
    <span className="um-number">
      <TextBox {...props} />
      {unit && <span className="um-quiet">{unit}</span>}
    </span>
  );
}

export function Slider(props: InputProps): ReactElement {
  const { info, label, value, readOnly, slide } = props;
  const { min = 0, max = 100, integer, step = integer || max - min >= 20 ? 1 : (max - min) / 100 } = info.field;
  const isSet = typeof value === 'number';
  return (
    <>
      <input
        type="range"
        aria-label={`${label} slider`}
        aria-valuetext={isSet ? undefined : 'Not set'}
        data-unset={isSet ? undefined : ''}
        min={min}
        max={max}
        step={step}
        value={isSet ? value : min}
        disabled={readOnly}
        onChange={(event) => slide(Number(event.target.value))}
      />
      <NumberBox {...props} />
    </>
  );
}

/** The native picker holds only `#rrggbb`, so it lies unseen over a swatch that can show any colour. */
export function ColorBox(props: InputProps): ReactElement {
  const { label, value, readOnly, slide } = props;
  const swatch = useRef<HTMLSpanElement>(null);
  const [nearest, setNearest] = useState('#808080');
  const color = typeof value === 'string' ? value : '';
  useBeforePaint(() => {
    if (!swatch.current) return;
    // Not a `style` prop: a strict Content Security Policy refuses that in HTML from a server.
    swatch.current.style.backgroundColor = '';
    swatch.current.style.backgroundColor = color;
    const rgb = color && /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(swatch.current).backgroundColor);
    const hex = rgb ? rgb.slice(1).map((part) => Number(part).toString(16).padStart(2, '0')) : ['808080'];
    setNearest(`#${hex.join('')}`);
  }, [color]);
  return (
    <>
      <span className="um-picker um-swatch">
        <span ref={swatch} />
        <input
          type="color"
          aria-label={`${label} picker`}
          value={nearest}
          disabled={readOnly}
          onChange={(event) => slide(event.target.value)}
        />
      </span>
      <TextBox {...props} />
    </>
  );
}

/** A box that takes any spelling of a date and a time, and a calendar for the pointer. */
export function DateBox(props: InputProps): ReactElement {
  const { label, value, readOnly, choose } = props;
  const [day = '', time = '00:00:00.000Z'] = value instanceof Date ? value.toISOString().split('T') : [];
  return (
    <>
      <span className="um-picker">
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 1.5v3M10.5 1.5v3" />
        </svg>
        <input
          type="date"
          aria-label={`${label} calendar`}
          tabIndex={-1}
          value={day}
          disabled={readOnly}
          onChange={({ target }) => choose(target.value ? new Date(`${target.value}T${time}`) : undefined)}
        />
      </span>
      <TextBox {...props} />
    </>
  );
}

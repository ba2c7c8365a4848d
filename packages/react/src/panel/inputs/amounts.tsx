'use client';
import { typeOf } from '@unmarshal/core/internal';
import type { ReactElement } from 'react';
import { usePanel } from '../panel-context.js';
import type { ControlProps } from './control-props.js';
import { TextBox } from './text.js';

/** Numbers are typed as text: a native number box hides what was typed, and refuses `1,5`, `12px` and `0.3s`. */
export function NumberBox(props: ControlProps): ReactElement {
  const { unit } = typeOf(props.setting.field);
  return (
    <span className="um-number">
      <TextBox {...props} />
      {unit && <span className="um-quiet">{unit}</span>}
    </span>
  );
}

export function Slider(props: ControlProps): ReactElement {
  const { setting, label, value, readOnly, onSlide } = props;
  const { words } = usePanel();
  const { min = 0, max = 100, integer } = setting.field;
  const hasWholeSteps = integer || max - min >= 20;
  const step = setting.field.step ?? (hasWholeSteps ? 1 : (max - min) / 100);
  const isSet = typeof value === 'number';
  return (
    <>
      <input
        type="range"
        aria-label={words.sliderOf(label)}
        aria-valuetext={isSet ? undefined : words.notSet}
        data-unset={isSet ? undefined : ''}
        min={min}
        max={max}
        step={step}
        value={isSet ? value : min}
        disabled={readOnly}
        onChange={(event) => onSlide(Number(event.target.value))}
      />
      <NumberBox {...props} />
    </>
  );
}

/** A duration is never negative, so `max` alone gives it a range. */
export const DurationBox = (props: ControlProps): ReactElement =>
  props.setting.field.max === undefined ? <NumberBox {...props} /> : <Slider {...props} />;

const UNITS = ['px', '%', 'rem', 'em', 'vw', 'vh'];

/** A length with no number of its own, such as `auto` or a `calc()`, gets 100 of the unit that is chosen for it. */
function partsOf(length: unknown): { amount: string; unit: string } {
  const [, amount = '100', unit = ''] = /^(-?[\d.]+)([a-z%]+)$/.exec(`${length}`) ?? [];
  return { amount, unit: length === 'auto' ? 'auto' : unit };
}

/** A box that takes any length, and a choice of the usual units, which keeps the number. */
export function LengthBox(props: ControlProps): ReactElement {
  const { label, value, readOnly, onChange } = props;
  const { words } = usePanel();
  const { amount, unit } = partsOf(value);
  return (
    <>
      <TextBox {...props} />
      <select
        className="um-box um-unit"
        aria-label={words.unitOf(label)}
        value={unit}
        disabled={readOnly}
        onChange={({ target }) => onChange(target.value === 'auto' ? 'auto' : amount + target.value)}
      >
        {[...new Set([...UNITS, 'auto', unit])].map((one) => (
          <option key={one} value={one} disabled={!one}>
            {one || '–'}
          </option>
        ))}
      </select>
    </>
  );
}

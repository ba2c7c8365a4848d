'use client';
import { typeOf } from '@unmarshal/core/internal';
import type { ReactElement } from 'react';
import { usePanel } from '../panel-context.js';
import type { ControlProps } from './control-props.js';
import { getSliderSteps } from './slider-steps.js';
import { TextBox } from './text.js';

/** A text input, because a native number input hides what was typed and rejects `1,5`, `12px` and `0.3s`. */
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
  const { messages } = usePanel();
  const { min, max, step, snap } = getSliderSteps(setting);
  const isSet = typeof value === 'number';
  return (
    <>
      <input
        type="range"
        aria-label={messages.sliderOf(label)}
        aria-valuetext={isSet ? undefined : messages.notSet}
        data-unset={isSet ? undefined : ''}
        min={min}
        max={max}
        step={step}
        value={isSet ? value : min}
        disabled={readOnly}
        onChange={(event) => onSlide(snap(Number(event.target.value)))}
      />
      <NumberBox {...props} />
    </>
  );
}

/** A duration is never negative, so `max` alone gives it a range. */
export const DurationBox = (props: ControlProps): ReactElement =>
  props.setting.field.max === undefined ? <NumberBox {...props} /> : <Slider {...props} />;

const UNITS = ['px', '%', 'rem', 'em', 'vw', 'vh'];

/** A length without a number, such as `auto` or a `calc()`, gets the amount 100 when the user picks a unit. */
function splitLength(length: unknown): { amount: string; unit: string } {
  const [, amount = '100', unit = ''] = /^(-?[\d.]+)([a-z%]+)$/.exec(`${length}`) ?? [];
  return { amount, unit: length === 'auto' ? 'auto' : unit };
}

/** A text input for any length, and a select of common units that keeps the number. */
export function LengthBox(props: ControlProps): ReactElement {
  const { label, value, readOnly, onChange } = props;
  const { messages } = usePanel();
  const { amount, unit } = splitLength(value);
  return (
    <>
      <TextBox {...props} />
      <select
        className="um-box um-unit"
        aria-label={messages.unitOf(label)}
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

import type { SettingInfo } from '@unmarshal/core';

interface SliderSteps {
  min: number;
  max: number;
  step: number | 'any';
  /** Returns the value for a position of the slider. */
  snap(position: number): number;
}

/** Removes floating-point error: 0.07 / 0.01 is not exactly 7. */
const tidy = (value: number): number => Number(value.toPrecision(12));

/** Without a `step`, the step is the largest power of ten that gives 20 positions and reaches both ends and the default. */
export function getSliderSteps({ field, defaultValue }: SettingInfo): SliderSteps {
  const { min = 0, max = 100, step, integer } = field;
  if (integer) return { min: Math.ceil(min), max, step: step ?? 1, snap: Number };
  if (step !== undefined || !(max > min)) return { min, max, step: step ?? 1, snap: Number };
  const stops = [min, max, ...(typeof defaultValue === 'number' ? [defaultValue] : [])];
  const exponent = Math.min(0, Math.floor(Math.log10(tidy((max - min) / 20))));
  const getStep = (finer: number) => Number(`1e${exponent - finer}`);
  const fitting = [0, 1, 2].map(getStep).find((size) => stops.every((stop) => Number.isInteger(tidy(stop / size))));
  if (fitting) return { min, max, step: fitting, snap: Number };

  // No round step reaches a value such as π or 1/3, so the slider moves freely and its position is rounded.
  const size = getStep(1);
  const snap = (position: number) =>
    stops.find((stop) => Math.abs(stop - position) <= Math.max(size, (max - min) / 200) * 0.99) ??
    tidy(Math.round(position / size) * size);
  return { min, max, step: 'any', snap };
}

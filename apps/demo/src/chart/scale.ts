import type { ChartConfig } from './schema/index.ts';

/** A range narrower than this cannot be divided into steps that read differently. */
const NARROWEST = 1e-4;

/** The range of the value axis and its round steps. Limits that leave no range give way to the data's own. */
export function toScale(values: number[], axis: Pick<ChartConfig['axes']['y'], 'min' | 'max' | 'ticks'>) {
  // There may be more values than a call can take as arguments.
  const lowest = values.reduce((a, b) => Math.min(a, b), 0);
  const largest = values.reduce((a, b) => Math.max(a, b), 0);
  const highest = Math.max(largest, lowest + NARROWEST, values.some(Boolean) ? 0 : 1);
  const usable = (axis.max ?? highest) - (axis.min ?? lowest) >= NARROWEST;
  const { min, max } = usable ? axis : {};

  const roughStep = ((max ?? highest) - (min ?? lowest)) / axis.ticks;
  const magnitude = 10 ** Math.floor(Math.log10(roughStep));
  const step = magnitude * ([1, 2, 2.5, 5].find((factor) => factor * magnitude >= roughStep) ?? 10);
  const bottom = min ?? Math.floor(lowest / step) * step;
  const top = max ?? Math.ceil(highest / step) * step;

  const first = Math.ceil(bottom / step - 1e-9);
  const steps = Array.from({ length: axis.ticks + 3 }, (_, index) => (first + index) * step);
  return { bottom, top, ticks: [...new Set(steps)].filter((tick) => tick <= top + step * 1e-9) };
}

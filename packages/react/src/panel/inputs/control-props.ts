import type { SettingInfo } from '@unmarshal/core';

/** What the panel gives an input: one of its own, or one of yours in `controls`. */
export interface ControlProps {
  setting: SettingInfo;
  /** The row's name. */
  label: string;
  /** The value in use. */
  value: unknown;
  /** What is being typed, or else the value as text. */
  text: string;
  readOnly: boolean;
  /** Spread these on the element that the row's label names. */
  inputProps: { id: string; 'aria-describedby': string; 'aria-invalid': boolean };
  /** A finished choice, which is one step back. `undefined` takes the setting out of the link. */
  onChange(value: unknown): void;
  /** One step of a drag. The whole drag is one step back. */
  onSlide(value: unknown): void;
  /** Typed text, which is read as a link's is. If it is refused, it stays in `text` and the row says why. */
  onText(text: string): void;
}

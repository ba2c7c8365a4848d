import type { SettingInfo } from '@unmarshal/core';

/** The props that the panel passes to an input, whether it is built in or comes from `controls`. */
export interface ControlProps {
  setting: SettingInfo;
  /** The row's label. */
  label: string;
  /** The current value. */
  value: unknown;
  /** The text that is being typed, or else the formatted value. */
  text: string;
  readOnly: boolean;
  /** Spread these on the element that the row's label points to. */
  inputProps: { id: string; 'aria-describedby': string; 'aria-invalid': boolean };
  /** Sets the value and adds a history entry. `undefined` removes the setting from the link. */
  onChange(value: unknown): void;
  /** Sets the value during a drag. The whole drag adds one history entry. */
  onSlide(value: unknown): void;
  /** Parses typed text like a value in a link. Rejected text stays in `text`, and the row shows the reason. */
  onText(text: string): void;
}

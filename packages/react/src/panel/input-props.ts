import type { SettingInfo } from '@unmarshal/core';

/** What a row gives its input. */
export interface InputProps {
  info: SettingInfo;
  label: string;
  value: unknown;
  /** The draft, or else the value as text. */
  text: string;
  readOnly: boolean;
  /** For the element that the row's label names. */
  aria: { id: string; 'aria-describedby': string; 'aria-invalid': boolean };
  choose(value: unknown): void;
  slide(value: unknown): void;
  enter(text: string): void;
}

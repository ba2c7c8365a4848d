import { builder } from '@unmarshal/core';

export const light = {
  background: '#ffffff',
  text: '#1e293b',
  border: '#e2e8f0',
  accent: '#4f46e5',
  onAccent: '#ffffff',
};
export const dark = {
  background: '#0f172a',
  text: '#e2e8f0',
  border: '#2b3750',
  accent: '#a5b4fc',
  onAccent: '#1e1b4b',
};

/** Every component has this choice, under its own namespace. The light colours are the defaults, and the dark a preset. */
export const theme = builder.string('theme', {
  of: ['light', 'dark'],
  labels: { light: 'Light', dark: 'Dark' },
  defaultValue: 'light',
  label: 'Theme',
  description: 'Sets every colour that you leave alone',
});

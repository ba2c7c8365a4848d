import { builder, type Props } from '@unmarshal/core';
import type { colors } from './appearance.ts';

/** The choice of colours. `classic` is the colours' own defaults. */
export const palette = builder.string('palette', {
  defaultValue: 'classic',
  of: ['classic', 'lagoon', 'ocean', 'sunset', 'forest', 'midnight'],
  labels: {
    classic: 'Classic',
    lagoon: 'Lagoon',
    ocean: 'Ocean',
    sunset: 'Sunset',
    forest: 'Forest',
    midnight: 'Midnight, dark',
  },
  description: 'A set of colours; a colour that is set on its own wins',
});

/** What each palette sets. All but `midnight` suit both themes. */
export const palettes = {
  lagoon: {
    colors: {
      series: '#0d9488',
      further: ['#f59e0b', '#6366f1', '#f472b6', '#38bdf8', '#84cc16', '#a16207'],
    },
  },
  ocean: {
    colors: {
      series: '#0284c7',
      compare: '#7dd3fc',
      further: ['#14b8a6', '#6366f1', '#f5b942', '#64748b', '#c084fc', '#fb7185'],
      target: '#f97316',
    },
  },
  sunset: {
    colors: {
      series: '#f97316',
      compare: '#fcc97a',
      further: ['#db2777', '#8b5cf6', '#f9a8d4', '#b45309', '#38bdf8', '#78716c'],
      target: '#0d9488',
    },
  },
  forest: {
    colors: {
      series: '#2f8f5b',
      compare: '#b5cf8e',
      further: ['#d9a521', '#b4623a', '#3b8ea5', '#7c7a45', '#9b6b9e', '#6ed0b0'],
      target: '#dc2626',
    },
  },
  midnight: {
    colors: {
      theme: 'dark',
      canvas: '#0b1226',
      series: '#22d3ee',
      compare: '#5b6b9a',
      further: ['#f472b6', '#facc15', '#a78bfa', '#4ade80', '#fb923c', '#e2e8f0'],
      target: '#f87171',
    },
  },
} as const satisfies Record<string, Props<{ colors: typeof colors }>>;

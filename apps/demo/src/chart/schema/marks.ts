import { builder, duration } from '@unmarshal/core';
import { dash } from './dash.ts';

/** The way the data is drawn. */
export const kind = builder.string('kind', {
  defaultValue: 'bar',
  of: ['bar', 'line', 'area', 'dots'],
  description: 'How the data is drawn',
});

/** The look of a bar chart. */
export const bars = builder.holder({
  gap: builder.number('bar_gap', {
    defaultValue: 30,
    min: 0,
    max: 90,
    step: 5,
    unit: '%',
    description: 'Share of each category left empty',
  }),
  radius: builder.number('bar_radius', {
    defaultValue: 4,
    min: 0,
    max: 24,
    step: 1,
    unit: 'px',
    description: 'Rounding of the bars',
  }),
  opacity: builder.number('bar_opacity', {
    defaultValue: 1,
    min: 0.1,
    max: 1,
    step: 0.05,
    description: 'Opacity of the bars',
  }),
});

/** The look of a line, area or dot chart. */
export const line = builder.holder({
  curve: builder.string('curve', {
    defaultValue: 'smooth',
    of: ['smooth', 'straight', 'step'],
    description: 'How points are joined',
  }),
  width: builder.number('line_width', {
    defaultValue: 2.5,
    min: 0.5,
    max: 10,
    step: 0.5,
    unit: 'px',
    description: 'Thickness of the lines',
  }),
  dash: dash('line_dash', {
    defaultValue: [],
    description: 'Pattern of the lines: solid, dashed, dotted or lengths such as 8-4',
  }),
  pointSize: builder.number('point_size', {
    defaultValue: 7,
    min: 0,
    max: 24,
    step: 1,
    unit: 'px',
    description: 'Diameter of the points',
  }),
  areaOpacity: builder.number('area_opacity', {
    defaultValue: 0.16,
    min: 0,
    max: 1,
    step: 0.02,
    description: 'Opacity of the fill of an area chart',
  }),
});

/** How the data enters. Readers who ask for reduced motion get none. */
export const motion = builder.holder({
  effect: builder.string('motion', {
    defaultValue: 'rise',
    of: ['rise', 'fade', 'none'],
    description: 'How the data enters',
  }),
  duration: duration('motion_duration', {
    defaultValue: 600,
    min: 0,
    max: 5000,
    step: 50,
    control: 'range',
    description: 'Length of the entrance',
  }),
  delay: duration('motion_delay', {
    defaultValue: 0,
    min: 0,
    max: 3000,
    step: 50,
    control: 'range',
    description: 'Wait before the entrance',
  }),
  stagger: duration('motion_stagger', {
    defaultValue: 40,
    min: 0,
    max: 500,
    step: 10,
    control: 'range',
    description: 'Wait between one point and the next',
  }),
  easing: builder.string('motion_easing', {
    defaultValue: 'ease-out',
    of: ['ease-out', 'ease-in-out', 'linear'],
    description: 'Pace of the entrance',
  }),
});

import { builder } from '@unmarshal/core';
import { dash } from './dash.ts';

/** The category axis and the value axis. */
export const axes = builder.holder({
  x: builder.holder(
    {
      show: builder.boolean('show_x_axis', { defaultValue: true, description: 'Show the category names' }),
      title: builder.string('x_title', { description: 'Title of the category axis' }),
      angle: builder.number('x_angle', {
        defaultValue: 0,
        min: 0,
        max: 90,
        step: 5,
        unit: 'deg',
        description: 'Slant of the category names',
      }),
      every: builder.number('x_every', {
        defaultValue: 1,
        min: 1,
        max: 12,
        step: 1,
        integer: true,
        description: 'Name every nth category; crowded names are thinned further',
      }),
      line: builder.boolean('x_line', { defaultValue: true, description: 'Draw the line along the bottom' }),
    },
    { label: 'Categories' },
  ),
  y: builder.holder(
    {
      show: builder.boolean('show_y_axis', { defaultValue: true, description: 'Show the value scale' }),
      title: builder.string('y_title', { description: 'Title of the value axis' }),
      min: builder.number('y_min', {
        control: 'number',
        min: -1e12,
        max: 1e12,
        step: 1,
        description: 'Bottom of the scale; fits the data if unset or above all of it',
      }),
      max: builder.number('y_max', {
        control: 'number',
        min: -1e12,
        max: 1e12,
        step: 1,
        description: 'Top of the scale; fits the data if unset or below all of it',
      }),
      ticks: builder.number('y_ticks', {
        defaultValue: 4,
        min: 1,
        max: 12,
        step: 1,
        integer: true,
        description: 'Rough number of steps on the scale',
      }),
      side: builder.string('y_side', {
        defaultValue: 'left',
        of: ['left', 'right'],
        description: 'Side that the scale is on',
      }),
    },
    { label: 'Values' },
  ),
  tickLength: builder.number('tick_length', {
    defaultValue: 4,
    min: 0,
    max: 16,
    step: 1,
    unit: 'px',
    description: 'Length of the marks on the category axis',
  }),
});

/** The lines behind the data. */
export const grid = builder.holder({
  horizontal: builder.boolean('grid_rows', {
    defaultValue: true,
    description: 'Draw a line at each step of the scale',
  }),
  vertical: builder.boolean('grid_columns', { defaultValue: false, description: 'Draw a line at each category' }),
  bands: builder.boolean('grid_bands', { defaultValue: false, description: 'Shade every other category' }),
  width: builder.number('grid_width', {
    defaultValue: 1,
    min: 0.5,
    max: 4,
    step: 0.5,
    unit: 'px',
    description: 'Thickness of the grid lines',
  }),
  dash: dash('grid_dash', {
    defaultValue: [],
    description: 'Pattern of the grid lines: solid, dashed, dotted or lengths such as 8-4',
  }),
});

/** A level to measure the data against. */
export const target = builder.holder({
  value: builder.number('target', {
    control: 'number',
    min: -1e12,
    max: 1e12,
    step: 1,
    description: 'Value at which to draw a target line',
  }),
  label: builder.string('target_label', { defaultValue: 'Target', description: 'Text on the target line' }),
  dash: dash('target_dash', {
    defaultValue: [6, 4],
    description: 'Pattern of the target line: solid, dashed, dotted or lengths such as 8-4',
  }),
});

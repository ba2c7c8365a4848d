import { builder, cssLength } from '@unmarshal/core';

/** Colours. Those without a default follow the theme. */
export const colors = builder.holder({
  theme: builder.string('theme', {
    defaultValue: 'auto',
    of: ['auto', 'light', 'dark'],
    description: "Light, dark or the reader's preference",
  }),
  canvas: builder.color('canvas_color', { description: 'Colour behind the chart; follows the theme if unset' }),
  series: builder.color('series_color', { defaultValue: '#6366f1', description: 'Colour of the main series' }),
  compare: builder.color('compare_color', { defaultValue: '#94a3b8', description: 'Colour of the second series' }),
  further: builder.list('further_colors', {
    defaultValue: ['#14b8a6', '#f59e0b', '#ec4899', '#38bdf8', '#84cc16', '#a855f7'],
    item: 'color',
    description: 'Colours for the further series that have none, in order',
  }),
  peak: builder.color('peak_color', { description: 'Colour that picks out the highest point' }),
  title: builder.color('title_color', { description: 'Colour of the title' }),
  text: builder.color('text_color', { description: 'Colour of the text; contrasts with the canvas if unset' }),
  grid: builder.color('grid_color', { description: 'Colour of the grid' }),
  axis: builder.color('axis_color', { description: 'Colour of the axis line and its marks' }),
  target: builder.color('target_color', { defaultValue: '#f43f5e', description: 'Colour of the target line' }),
  border: builder.color('frame_color', { description: 'Colour of the frame' }),
});

/** Typeface and text sizes. */
export const fonts = builder.holder({
  family: builder.string('font', {
    defaultValue: 'sans',
    of: ['sans', 'serif', 'mono'],
    labels: { sans: 'Sans serif', serif: 'Serif', mono: 'Monospace' },
    description: "Typeface, from the reader's system",
  }),
  size: builder.number('font_size', {
    defaultValue: 12,
    min: 8,
    max: 20,
    step: 1,
    unit: 'px',
    description: 'Size of the axes, legend and footer',
  }),
  titleSize: builder.number('title_size', {
    defaultValue: 19,
    min: 12,
    max: 40,
    step: 1,
    unit: 'px',
    description: 'Size of the title',
  }),
  titleBold: builder.boolean('title_bold', { defaultValue: true, description: 'Write the title in bold' }),
  labelSize: builder.number('label_size', {
    defaultValue: 12,
    min: 8,
    max: 20,
    step: 1,
    unit: 'px',
    description: 'Size of the values on the series',
  }),
});

/** Size and white space. */
export const spacing = builder.holder({
  height: builder.number('plot_height', {
    defaultValue: 240,
    min: 140,
    max: 800,
    step: 10,
    unit: 'px',
    description: 'Height of the plot with its axes',
  }),
  width: cssLength('chart_width', { defaultValue: 'auto', description: 'Width of the chart, such as 75% or 30rem' }),
  maxWidth: builder.number('max_width', {
    defaultValue: 1200,
    min: 260,
    max: 2000,
    step: 10,
    unit: 'px',
    description: 'Widest that the chart may grow',
  }),
  padding: builder.number('padding', {
    defaultValue: 20,
    min: 0,
    max: 48,
    step: 2,
    unit: 'px',
    description: 'Space inside the frame',
  }),
  gap: builder.number('section_gap', {
    defaultValue: 12,
    min: 0,
    max: 40,
    step: 2,
    unit: 'px',
    description: 'Space between title, legend, plot and footer',
  }),
});

/** The edge around the chart. */
export const frame = builder.holder({
  width: builder.number('frame_width', {
    defaultValue: 1,
    min: 0,
    max: 12,
    step: 1,
    unit: 'px',
    description: 'Thickness of the frame',
  }),
  radius: builder.number('frame_radius', {
    defaultValue: 16,
    min: 0,
    max: 40,
    step: 1,
    unit: 'px',
    description: 'Rounding of the corners',
  }),
});

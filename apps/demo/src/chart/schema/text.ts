import { builder } from '@unmarshal/core';

/** The heading above the plot. */
export const title = builder.holder({
  show: builder.boolean('show_title', { defaultValue: true, description: 'Show the title and subtitle' }),
  text: builder.or(
    builder.string('title', {
      defaultValue: 'Monthly sales',
      description: 'Title of the chart; the key heading works too',
    }),
    builder.string('heading', { description: 'Another key for the title' }),
  ),
  subtitle: builder.string('subtitle', {
    defaultValue: 'Sample data, in thousands of units',
    description: 'Line under the title',
  }),
  align: builder.string('title_align', {
    defaultValue: 'left',
    of: ['left', 'center', 'right'],
    description: 'Alignment of the title and subtitle',
  }),
  uppercase: builder.boolean('title_uppercase', { defaultValue: false, description: 'Write the title in capitals' }),
});

/** The names of the series. */
export const legend = builder.holder({
  show: builder.boolean('show_legend', { defaultValue: true, description: 'Show the legend' }),
  position: builder.string('legend_position', {
    defaultValue: 'top',
    of: ['top', 'bottom'],
    description: 'Above or below the plot',
  }),
  align: builder.string('legend_align', {
    defaultValue: 'left',
    of: ['left', 'center', 'right'],
    description: 'Alignment of the legend',
  }),
  marker: builder.string('legend_marker', {
    defaultValue: 'circle',
    of: ['circle', 'square', 'line'],
    description: 'Shape beside each name',
  }),
  markerSize: builder.number('legend_marker_size', {
    defaultValue: 10,
    min: 4,
    max: 24,
    step: 1,
    unit: 'px',
    description: 'Size of the shape beside each name',
  }),
});

/** The numbers written on the main series, and on the further ones that ask for them. */
export const labels = builder.holder({
  show: builder.boolean('show_labels', { defaultValue: true, description: 'Write values on the series' }),
  points: builder.string('label_points', {
    defaultValue: 'all',
    of: ['all', 'peak', 'ends'],
    description: 'Which points get a label, where there is room',
  }),
  offset: builder.number('label_offset', {
    defaultValue: 8,
    min: 0,
    max: 30,
    step: 1,
    unit: 'px',
    description: 'Distance from a point to its label',
  }),
});

/** The small print under the plot. */
export const footer = builder.holder({
  source: builder.string('source_text', { description: 'Where the data comes from' }),
  link: builder.url('source_link', { description: 'Address that the source links to' }),
  // Not a `day`, which would refuse the links that give a time as well.
  updated: builder.date('updated_on', { description: 'Day on which the data was last updated' }),
});

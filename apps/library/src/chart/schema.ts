import { builder, cssLength, defineSchema, records } from '@unmarshal/core';
import { dark, light, theme } from '../theme.js';

const series = {
  name: builder.string('name', { defaultValue: '', label: 'Name', description: 'Its name in the legend' }),
  values: builder.list('values', {
    item: 'number',
    defaultValue: [],
    maxItems: 500,
    label: 'Values',
    description: 'One number for each label',
  }),
  color: builder.color('color', { label: 'Colour', description: 'Without one, it takes its turn in the palette' }),
};

/** The chart's settings. With none given, it shows sample data. */
export const schema = defineSchema(
  {
    title: builder.string('title', { label: 'Title', description: 'A heading above the chart' }),
    kind: builder.string('kind', {
      of: ['line', 'area', 'bar'],
      labels: { line: 'Lines', area: 'Areas', bar: 'Bars' },
      defaultValue: 'area',
      label: 'Kind',
      description: 'How the series are drawn',
    }),
    theme,
    labels: builder.list('labels', {
      defaultValue: ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'],
      maxItems: 500,
      label: 'Labels',
      description: 'The names along the bottom',
    }),
    series: records('series', series, {
      defaultValue: [
        { name: 'Online', values: [32, 45, 41, 58, 66, 78] },
        { name: 'In store', values: [24, 21, 30, 27, 38, 35] },
      ],
      readmeDefaultValue: 'sample data',
      maxItems: 12,
      label: 'Series',
      description: 'The lines, areas or sets of bars',
    }),
    curved: builder.boolean('curved', {
      defaultValue: true,
      label: 'Curved',
      description: 'Whether lines bend smoothly through their points',
    }),
    stacked: builder.boolean('stacked', {
      defaultValue: false,
      label: 'Stacked',
      description: 'Whether each series stands on the one before',
    }),
    legend: builder.boolean('legend', {
      defaultValue: true,
      label: 'Legend',
      description: "Whether the series' names show",
    }),
    axis: builder.holder(
      {
        min: builder.number('min', {
          label: 'Lowest',
          description: 'Where the axis starts. Without it, the values decide',
        }),
        max: builder.number('max', {
          label: 'Highest',
          description: 'Where the axis ends. Without it, the values decide',
        }),
        unit: builder.string('unit', {
          defaultValue: '',
          label: 'Unit',
          description: 'Text after each value, such as %',
        }),
      },
      { label: 'Value axis' },
    ),
    size: builder.holder(
      {
        width: cssLength('width', { defaultValue: '100%', label: 'Width', description: 'Width of the whole chart' }),
        height: cssLength('height', {
          defaultValue: '360px',
          label: 'Height',
          description: 'Height of the whole chart',
        }),
      },
      { label: 'Size' },
    ),
    colors: builder.holder(
      {
        background: builder.color('background', {
          defaultValue: light.background,
          label: 'Background',
          description: 'Fill behind the chart',
        }),
        text: builder.color('text', {
          defaultValue: light.text,
          label: 'Text',
          description: 'Colour of the title, legend and labels',
        }),
        grid: builder.color('grid', {
          defaultValue: light.border,
          label: 'Grid',
          description: 'Colour of the grid and the outline',
        }),
        palette: builder.list('palette', {
          item: 'color',
          defaultValue: ['#4f46e5', '#0d9488', '#d97706', '#db2777', '#0284c7', '#65a30d'],
          minItems: 1,
          label: 'Palette',
          description: 'Colours for the series that have none of their own',
        }),
      },
      { label: 'Colours' },
    ),
  },
  {
    namespace: 'chart',
    presets: {
      theme: {
        dark: {
          colors: {
            background: dark.background,
            text: dark.text,
            grid: dark.border,
            palette: ['#818cf8', '#2dd4bf', '#fbbf24', '#f472b6', '#38bdf8', '#a3e635'],
          },
        },
      },
    },
    when: { curved: { kind: ['line', 'area'] }, stacked: { kind: ['area', 'bar'] } },
    rules: [
      {
        on: ['axis.min', 'axis.max'],
        check: ({ axis: { min = -Infinity, max = Infinity } }) => min < max || 'min must be below max',
      },
    ],
  },
);

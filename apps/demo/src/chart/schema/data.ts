import { builder, records } from '@unmarshal/core';
import * as v from 'valibot';

const inRange = 'numbers between minus and plus one trillion';
const points = v.array(v.pipe(v.number(), v.minValue(-1e12, inRange), v.maxValue(1e12, inRange)));
const notes = v.record(v.string(), v.string('text for each note'), 'notes such as {"Mar":"Launch"}');

/** What is plotted. */
export const data = builder.holder({
  values: builder.list('values', {
    defaultValue: [32, 45, 41, 58, 72, 66],
    item: 'number',
    validate: points,
    description: 'Numbers of the main series',
  }),
  compare: builder.list('compare_values', {
    defaultValue: [24, 30, 35, 39, 48, 51],
    item: 'number',
    validate: points,
    description: 'Numbers of a second series; empty for none',
  }),
  categories: builder.list('categories', {
    defaultValue: ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'],
    description: 'Name of each point, in order',
  }),
  name: builder.string('series_name', { defaultValue: 'This year', description: 'Name of the main series' }),
  compareName: builder.string('compare_name', { defaultValue: 'Last year', description: 'Name of the second series' }),
  sort: builder.string('sort', {
    defaultValue: 'none',
    of: ['none', 'ascending', 'descending'],
    description: 'Order of the points, by the main series',
  }),
  cumulative: builder.boolean('cumulative', { defaultValue: false, description: 'Show running totals' }),
  limit: builder.number('max_points', {
    defaultValue: 24,
    min: 1,
    max: 100,
    step: 1,
    integer: true,
    description: 'Most points to draw',
  }),
  notes: builder.object('notes', { validate: notes, description: 'Notes by category, such as {"Mar":"Launch"}' }),
});

/** The series after the first two. */
export const series = records(
  'series',
  {
    name: builder.string('name', { description: 'Name in the legend; numbered if unset' }),
    values: builder.list('values', {
      defaultValue: [],
      item: 'number',
      validate: points,
      description: 'Numbers of the series',
    }),
    color: builder.color('color', { description: "Colour of the series; the palette's next if unset" }),
    labelled: builder.boolean('show_labels', { defaultValue: false, description: 'Write values on this series too' }),
  },
  {
    defaultValue: [],
    label: 'Further series',
    description: 'Any number of series after the first two',
  },
);

/** How numbers are written, on the axis and in labels. */
export const numbers = builder.holder({
  decimals: builder.number('decimals', {
    min: 0,
    max: 4,
    step: 1,
    integer: true,
    description: 'Digits after the decimal mark; as needed if unset',
  }),
  prefix: builder.string('number_prefix', { defaultValue: '', description: 'Text before each number, such as $' }),
  suffix: builder.string('number_suffix', { defaultValue: '', description: 'Text after each number, such as %' }),
  notation: builder.string('notation', {
    defaultValue: 'compact',
    of: ['compact', 'standard', 'scientific'],
    description: 'How large numbers are written: 12K, 12,000 or 1.2E4',
  }),
  locale: builder.string('locale', {
    defaultValue: 'en-US',
    of: ['en-US', 'de-DE', 'fr-FR'],
    labels: { 'en-US': 'English', 'de-DE': 'German', 'fr-FR': 'French' },
    description: 'Conventions for numbers and the date',
  }),
});

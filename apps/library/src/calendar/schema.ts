import { builder, cssLength, day, defineSchema } from '@unmarshal/core';
import { dark, light, theme } from '../theme.js';

// What is picked, and what may be, is for the developer alone.
const behaviour = defineSchema(
  {
    value: day('value', { label: 'Day', description: 'The picked day of a controlled calendar. Empty text is no day' }),
    defaultValue: day('default_value', {
      label: 'First pick',
      description: 'The day that an uncontrolled calendar starts with',
    }),
    min: day('min', { label: 'Earliest day', description: 'No day before it can be picked' }),
    max: day('max', { label: 'Latest day', description: 'No day after it can be picked' }),
    closed: builder.list('closed', {
      item: day,
      defaultValue: [],
      label: 'Closed days',
      description: 'Days that cannot be picked',
    }),
  },
  {
    sources: ['props'],
    rules: [{ on: ['min', 'max'], check: ({ min, max }) => !min || !max || min <= max || 'min must not be after max' }],
  },
);

/** The calendar's settings. */
export const schema = defineSchema(
  {
    ...behaviour,
    marked: builder.list('marked', {
      item: day,
      defaultValue: [],
      label: 'Marked days',
      description: 'Days that get a dot',
    }),
    months: builder.number('months', {
      defaultValue: 1,
      min: 1,
      max: 3,
      integer: true,
      label: 'Months',
      description: 'How many months show at once',
    }),
    weekStart: builder.string('week_start', {
      of: ['monday', 'saturday', 'sunday'],
      labels: { monday: 'Monday', saturday: 'Saturday', sunday: 'Sunday' },
      defaultValue: 'monday',
      label: 'Week starts on',
      description: 'The day in the first column',
    }),
    radius: cssLength('radius', { defaultValue: '10px', label: 'Corners', description: "Radius of a day's corners" }),
    theme,
    colors: builder.holder(
      {
        background: builder.color('background', {
          defaultValue: light.background,
          label: 'Background',
          description: 'Fill of the calendar',
        }),
        text: builder.color('text', { defaultValue: light.text, label: 'Text', description: 'Colour of the days' }),
        border: builder.color('border', {
          defaultValue: light.border,
          label: 'Border',
          description: 'Colour of the outline',
        }),
        accent: builder.color('accent', {
          defaultValue: light.accent,
          label: 'Accent',
          description: 'Colour of the picked day, today and the dots',
        }),
        onAccent: builder.color('on_accent', {
          defaultValue: light.onAccent,
          label: 'Picked text',
          description: 'Text of the picked day',
        }),
      },
      { label: 'Colours' },
    ),
  },
  { namespace: 'calendar', presets: { theme: { dark: { colors: dark } } } },
);

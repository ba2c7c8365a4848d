import { builder, cssLength, defineSchema } from '@unmarshal/core';
import { dark, light, theme } from '../theme.js';

/** The button's settings. */
export const schema = defineSchema(
  {
    variant: builder.string('variant', {
      of: ['solid', 'soft', 'outline'],
      labels: { solid: 'Solid', soft: 'Soft', outline: 'Outline' },
      defaultValue: 'solid',
      label: 'Style',
      description: 'How much the button stands out',
    }),
    size: builder.string('size', {
      of: ['small', 'medium', 'large'],
      labels: { small: 'Small', medium: 'Medium', large: 'Large' },
      defaultValue: 'medium',
      label: 'Size',
      description: 'Size of the text and the space around it',
    }),
    iconSide: builder.string('icon_side', {
      of: ['start', 'end'],
      labels: { start: 'Before the text', end: 'After the text' },
      defaultValue: 'start',
      label: 'Icon',
      description: 'Where the icon stands',
    }),
    width: cssLength('width', { defaultValue: 'auto', label: 'Width', description: 'Width of the whole button' }),
    radius: cssLength('radius', { defaultValue: '8px', label: 'Corners', description: 'Radius of the corners' }),
    theme,
    colors: builder.holder(
      {
        accent: builder.color('accent', {
          defaultValue: light.accent,
          label: 'Accent',
          description: 'Fill of a solid button, and text of the others',
        }),
        onAccent: builder.color('on_accent', {
          defaultValue: light.onAccent,
          label: 'Text',
          description: 'Text of a solid button',
        }),
      },
      { label: 'Colours' },
    ),
    disabled: builder.boolean('disabled', {
      defaultValue: false,
      sources: ['props'],
      label: 'Disabled',
      description: 'Whether the button ignores clicks',
    }),
  },
  {
    namespace: 'button',
    presets: { theme: { dark: { colors: { accent: dark.accent, onAccent: dark.onAccent } } } },
    when: { 'colors.onAccent': { variant: 'solid' } },
  },
);

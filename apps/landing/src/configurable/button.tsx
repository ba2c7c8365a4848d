import { builder } from '@unmarshal/core';
import { configurable } from '@unmarshal/react';
import { Button as BaseButton } from '@/components/ui/button';

// Anyone can send a link, so only props and SDKs may set text, URLs, data and behaviour.
const sources = ['props', 'sdk'];

export const Button = configurable(
  BaseButton,
  {
    asChild: builder.boolean('as_child', {
      defaultValue: false,
      description: 'Renders the child element, such as a link, in place of a `<button>`.',
      sources,
    }),
    accentColor: builder.color('accent_color', {
      description: "Replaces the theme's primary colour.",
    }),
    variant: builder.string('variant', {
      of: ['solid', 'soft', 'outline', 'ghost'],
      defaultValue: 'solid',
    }),
    size: builder.string('size', { of: ['sm', 'md', 'lg'], defaultValue: 'md' }),
    shape: builder.string('shape', { of: ['square', 'rounded', 'pill'], defaultValue: 'rounded' }),
  },
  { namespace: 'button' },
);

export const sampleProps = { children: 'Start growing' };

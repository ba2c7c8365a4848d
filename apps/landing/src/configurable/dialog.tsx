import { builder } from '@unmarshal/core';
import { configurable } from '@unmarshal/react';
import { Button } from '@/components/ui/button';
import { Dialog as BaseDialog } from '@/components/ui/dialog';

// Anyone can send a link, so only props and SDKs may set text, URLs, data and behaviour.
const sources = ['props', 'sdk'];

export const Dialog = configurable(
  BaseDialog,
  {
    title: builder.string('title', { description: "The dialog's heading.", sources }),
    description: builder.string('description', {
      description: 'The text under the heading.',
      sources,
    }),
    showCloseButton: builder.boolean('show_close_button', {
      defaultValue: true,
      description: 'Shows a close button in the corner.',
      sources,
    }),
    overlayColor: builder.color('overlay_color', {
      defaultValue: '#06100bb3',
      description: 'The colour that covers the page behind the dialog.',
    }),
    children: builder.string('children', { sources }),
    open: builder.boolean('open', { sources }),
    defaultOpen: builder.boolean('default_open', { sources }),
    modal: builder.boolean('modal', { sources }),
    size: builder.string('size', { of: ['sm', 'md', 'lg'], defaultValue: 'md' }),
    position: builder.string('position', {
      of: ['top', 'center', 'bottom'],
      defaultValue: 'center',
    }),
  },
  { namespace: 'dialog' },
);

export const sampleProps = {
  trigger: <Button>Get the app</Button>,
  title: 'Get the Dewpot app',
  description: 'Install it on your phone, then pair your first sensor.',
};

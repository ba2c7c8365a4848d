import { builder } from '@unmarshal/core';
import { configurable } from '@unmarshal/react';
import { QRCodeSVG as BaseQRCodeSVG } from 'qrcode.react';

// Anyone can send a link, so only props and SDKs may set text, URLs, data and behaviour.
const sources = ['props', 'sdk'];

export const QRCodeSVG = configurable(
  BaseQRCodeSVG,
  {
    value: builder.string('value', {
      description: 'The value to encode into the QR Code.',
      sources,
    }),
    size: builder.number('size', {
      defaultValue: 128,
      min: 64,
      max: 512,
      description: 'The size, in pixels, to render the QR Code.',
    }),
    level: builder.string('level', {
      of: ['L', 'M', 'Q', 'H'],
      defaultValue: 'L',
      description: 'The Error Correction Level to use.',
    }),
    bgColor: builder.color('bg_color', {
      defaultValue: '#FFFFFF',
      description: 'The background color used to render the QR Code.',
    }),
    fgColor: builder.color('fg_color', {
      defaultValue: '#000000',
      description: 'The foreground color used to render the QR Code.',
    }),
    includeMargin: builder.boolean('include_margin', {
      defaultValue: false,
      description: 'Whether or not a margin of 4 modules should be rendered as a part of the QR Code.',
      deprecated: 'Use `marginSize` instead.',
    }),
    marginSize: builder.number('margin_size', {
      defaultValue: 0,
      min: 0,
      max: 16,
      description: 'The number of _modules_ to use for margin.',
    }),
    title: builder.string('title', { description: 'The title to assign to the QR Code.', sources }),
    minVersion: builder.number('min_version', {
      defaultValue: 1,
      description: 'The minimum version used when encoding the QR Code.',
      sources,
    }),
    boostLevel: builder.boolean('boost_level', {
      defaultValue: true,
      description: 'Raises the Error Correction Level if the QR Code does not grow as a result.',
    }),
  },
  { namespace: 'qr' },
);

export const sampleProps = {
  value: 'https://dewpot.example/app',
  title: 'QR code that opens the Dewpot app',
  marginSize: 3,
};

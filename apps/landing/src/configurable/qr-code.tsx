import { builder, image } from '@unmarshal/core';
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
      description: 'The foregtound color used to render the QR Code.',
    }),
    includeMargin: builder.boolean('include_margin', {
      defaultValue: false,
      description: 'Whether or not a margin of 4 modules should be rendered as a part of the QR Code.',
      deprecated: 'Use `marginSize` instead.',
    }),
    marginSize: builder.number('margin_size', {
      defaultValue: 0,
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
      description:
        'If enabled, the Error Correction Level of the result may be higher than the specified Error Correction Level option if it can be done without increasing the…',
    }),
    imageSettings: builder.holder(
      {
        src: image('image_settings_src', {
          description: 'The URI of the embedded image.',
          sources,
        }),
        height: builder.number('image_settings_height', {
          description: 'The height, in pixels, of the image.',
        }),
        width: builder.number('image_settings_width', {
          description: 'The width, in pixels, of the image.',
        }),
        excavate: builder.boolean('image_settings_excavate', {
          description: 'Whether or not to "excavate" the modules around the embedded image.',
        }),
        x: builder.number('image_settings_x', {
          description: 'The horiztonal offset of the embedded image, starting from the top left corner.',
        }),
        y: builder.number('image_settings_y', {
          description: 'The vertical offset of the embedded image, starting from the top left corner.',
        }),
        opacity: builder.number('image_settings_opacity', {
          defaultValue: 1,
          description: 'The opacity of the embedded image in the range of 0-1.',
        }),
        crossOrigin: builder.string('image_settings_cross_origin', {
          of: ['anonymous', 'use-credentials', ''],
          description: 'The cross-origin value to use when loading the image.',
          sources,
        }),
      },
      { description: 'The settings for the embedded image.' },
    ),
  },
  { namespace: 'qr_code_svg' },
);

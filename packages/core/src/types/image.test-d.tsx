/** @jsxImportSource @unmarshal/core */
import { builder, type Config, type Control, image, type Schema } from '@unmarshal/core';
import { expectTypeOf, test } from 'vitest';

test('an image and multi-line text are strings', () => {
  const schema = {
    logo: image('logo', { defaultValue: '/logo.png' }),
    photos: builder.list('photos', { item: image, defaultValue: [] }),
    text: builder.string('text', { control: 'textarea', defaultValue: '' }),
  } satisfies Schema;
  expectTypeOf<Config<typeof schema>['logo' | 'text']>().toEqualTypeOf<string>();
  expectTypeOf<Config<typeof schema>['photos'][number]>().toEqualTypeOf<string>();
  expectTypeOf<'textarea'>().not.toExtend<Control>();
});

test('both work in JSX', () => {
  const Image = image;
  expectTypeOf(
    <unmarshaller>
      <Image name="logo" defaultValue="/logo.png" />
      <string name="text" control="textarea" />
    </unmarshaller>,
  ).toEqualTypeOf<Schema>();
});

import { builder, image } from '@unmarshal/core';
import { fromArgs, toArgs, toArgTypes } from '@unmarshal/storybook';
import { expect, test } from 'vitest';

const PNG = 'data:image/png;base64,iVBORw0KGgo=';
const schema = {
  logo: image('logo', { defaultValue: PNG }),
  look: builder.holder({ photo: image('photo', { defaultValue: '/@fs/home/ada/photo.png' }) }),
  text: builder.string('text', { control: 'textarea' }),
};

test("the docs and the control name an image, and the component gets the image's URL", () => {
  const { logo, look__photo } = toArgTypes(schema);
  expect([logo, look__photo].map(({ table }) => table.defaultValue.summary)).toEqual([
    '(inline PNG image)',
    'photo.png',
  ]);
  expect(toArgs(schema).logo).toBe('(inline PNG image)');
  expect(fromArgs(schema, toArgs(schema))).toEqual({ logo: PNG, look: { photo: '/@fs/home/ada/photo.png' } });
});

test("a story's own inline image and line breaks reach the component", () => {
  const values = { logo: 'data:image/gif,x', look: { photo: PNG }, text: 'One\nTwo' };
  expect(toArgTypes(schema).text.control).toEqual({ type: 'text' });
  expect(fromArgs(schema, toArgs(schema, values))).toEqual(values);
});

/** @jsxImportSource @unmarshal/core */
import { builder as b } from '@unmarshal/core';
import { expect, test } from 'vitest';

const Words = (props) => ({ type: 'words', parser: String, ...props });
const Padding = ({ name }) => (
  <>
    {['top', 'left'].map((side) => (
      <number key={side} name={`${name}_${side}`} prop={side} />
    ))}
  </>
);
const Tint = ({ name }) => <color name={name} defaultValue="red" />;

test('JSX gives what the builder gives', () => {
  const more = { name: 'spread' };
  const schema = (
    <unmarshaller>
      <string name="name" defaultValue="Ada" /> <boolean name="is_on" prop="on" />
      <holder name="box">
        <Padding name="pad" />
        <Tint name="box_tint" prop="tint" />
      </holder>
      <or>
        <url name="new_link" prop="link" />
        {b.url('old_link')}
      </or>
      {more.missing && <date name="never" />}
      {b.list('ids', { item: 'number' })}
      {{ empty: b.holder() }}
      <Words name="tag_line" prop="tags" />
      {/* biome-ignore lint/a11y/useAltText: a field, not the HTML element */}
      <object {...more} key="after" />
      <date name="__proto__" />
    </unmarshaller>
  );
  expect(Object.entries(schema)).toStrictEqual([
    ['name', b.string('name', { defaultValue: 'Ada' })],
    ['on', b.boolean('is_on')],
    [
      'box',
      b.holder({
        top: b.number('pad_top'),
        left: b.number('pad_left'),
        tint: b.color('box_tint', { defaultValue: 'red' }),
      }),
    ],
    ['link', b.or(b.url('new_link'), b.url('old_link'))],
    ['ids', b.list('ids', { item: 'number' })],
    ['empty', b.holder()],
    ['tags', { name: 'tag_line', type: 'words', parser: String }],
    ['spread', b.object('spread')],
    ['__proto__', b.date('__proto__')],
  ]);
});

test('a field taken from a finished schema goes by its key', () => {
  const { short } = (
    <unmarshaller>
      <string name="long" prop="short" />
    </unmarshaller>
  );
  expect(<unmarshaller>{short}</unmarshaller>).toEqual({ long: b.string('long') });
});

const inBox = (children) => <holder name="box">{children}</holder>;

test.each([
  [
    () => inBox([b.string('a'), <number key="b" name="b" prop="a" />]),
    /<holder name="box">.* has the property "a" twice/,
  ],
  [() => inBox(<string prop="a" />), /<holder name="box">.*child 1, <string>, needs a name/],
  [() => inBox([b.string('a'), b.holder()]), /child 2, <holder>, needs a name/],
  [() => inBox('oops'), /<holder name="box">.* stray text: "oops"/],
  [() => inBox(0), /stray text: "0"/],
  [() => <string name="a">Ada</string>, /<string name="a">.* stray text/],
  [() => <colour name="a" />, /<colour name="a"> at .*jsx.test.tsx:\d+ is an unknown element/],
  [() => <or name="a" />, /<or name="a">.* at least one field/],
  [() => <or name="a">{inBox()}</or>, /only fields/],
])('a bad tree throws, naming the place: %#', (make, message) => {
  expect(make).toThrow(message);
});

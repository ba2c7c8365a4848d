/** @jsxImportSource @unmarshal/core */
import { builder, type SchemaOf } from '@unmarshal/core';
import type { JSX } from '@unmarshal/core/jsx-runtime';

export interface PersonConfig {
  readonly name: string;
  readonly photo: string | undefined;
  readonly margin: { readonly top: number; readonly bottom: number };
  readonly tags: string[] | undefined;
  readonly scores: number[];
}

const Margins = () =>
  ['top', 'bottom'].map((side) => <number key={side} name={`margin_${side}`} prop={side} defaultValue={0} />);
const Words = ({ name }: { name: string }): JSX.Element => <string name={name} parser={(raw) => raw.split(' ')} />;
const tint: JSX.IntrinsicElements['color'] = { name: 'tint', defaultValue: 'teal' };

export const schema: SchemaOf<PersonConfig> = (
  <unmarshaller>
    <string name="person_name" prop="name" defaultValue="Ada" description="Name on the card" />
    <or prop="photo">
      <url name="photo" />
      <url name="avatar" deprecated="use photo" />
    </or>
    <holder name="margin">
      <Margins />
    </holder>
    <Words name="tag_line" prop="tags" />
    <list name="scores" item="number" min={0} defaultValue={[1]} />
    <color {...tint} />
    <boolean name="shown" />
    {/* biome-ignore lint/a11y/useAltText: This is a field, not HTML. */}
    <object name="extra" />
    <date name="born" />
    {builder.date('since')}
  </unmarshaller>
);

/** @jsxImportSource @unmarshal/core */
import { builder, type Config, type Props, type SchemaOf, unmarshal } from '@unmarshal/core';
import { expectTypeOf } from 'vitest';

const Words = ({ name }: { name: string }) => builder.string(name, { parser: (raw) => raw.split(' ') });

const untyped = (
  <unmarshaller>
    <number name="n" defaultValue={3} min={0} of={[3, 4]} />
    <list name="l" item="number" defaultValue={[1]} />
    <list name="s" defaultValue={['a']} of={['a']} />
    <string name="p" parser={(raw) => raw.length} defaultValue={0} />
    <holder name="h">
      {/* biome-ignore lint/a11y/useAltText: a field, not the HTML element */}
      <object name="o" defaultValue={{ a: 1 }} />
      <Words name="w" prop="words" />
      {builder.date('d')}
    </holder>
  </unmarshaller>
);
expectTypeOf<Config<typeof untyped>>().toEqualTypeOf<Readonly<Record<string, unknown>>>();
expectTypeOf<Props<typeof untyped>>().toEqualTypeOf<Record<string, unknown>>();

const typed: SchemaOf<{ n: number }> = untyped;
expectTypeOf(unmarshal([], typed)).toEqualTypeOf<{ n: number }>();

// @ts-expect-error a default of the wrong type
<number name="n" defaultValue="3" />;
// @ts-expect-error a default item of the wrong type
<list name="l" item="number" defaultValue={['1']} />;
// @ts-expect-error an option of another type
<string name="s" min={1} />;
// @ts-expect-error no name
<color />;
// @ts-expect-error React's element, not ours
<div />;
// @ts-expect-error stray text
<holder name="h">text</holder>;

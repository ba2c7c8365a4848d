import { builder as b, cssLength, defineSchema, records } from '@unmarshal/core';
import { configurable } from '@unmarshal/react';
import { Component, createRef, forwardRef, memo, type ReactNode } from 'react';
import { expectTypeOf } from 'vitest';

interface CardProps {
  title: ReactNode;
  size?: 'sm' | 'lg' | null;
  width?: number | string;
  tags?: readonly string[];
  axis?: { min?: number; format(value: number): string } | null | boolean;
  plans?: { slug: string; price: number; checkoutId: string; look?: { color: string } }[];
  onPick?(slug: string): void;
}

const Card = (_: CardProps) => null;

const schema = {
  title: b.string('title'),
  size: b.string('size', { of: ['sm', 'lg'] }),
  width: cssLength('width'),
  tags: b.list('tags'),
  axis: b.holder({ min: b.number('min') }),
  plans: records('plans', { price: b.number('price'), look: b.holder({ color: b.color('color') }) }),
};
const Wrapped = configurable(Card, schema, { namespace: 'card' });
expectTypeOf(Wrapped.schema).toEqualTypeOf<typeof schema>();
configurable(Card, defineSchema(schema, { presets: { size: { lg: { width: 300 } } } }));

configurable(Card, {
  title: b.string('title'),
  // @ts-expect-error there is no such prop
  colour: b.color('colour'),
  // @ts-expect-error any text is not a size
  size: b.string('size'),
  // @ts-expect-error a list of numbers is not a list of text
  tags: b.list('tags', { item: 'number' }),
  // @ts-expect-error the holder has no such member
  axis: b.holder({ max: b.number('max') }),
  // @ts-expect-error a price is a number
  plans: records('plans', { price: b.string('price') }),
  // @ts-expect-error one of the fields does not fit
  width: b.or(b.number('width'), b.boolean('wide')),
  // @ts-expect-error text is not a function
  onPick: b.string('on_pick'),
});

const title = { title: b.string('title') };
const Memo = configurable(memo(Card), title);
const Forwarded = configurable(
  forwardRef<HTMLDivElement, CardProps>(() => null),
  title,
);
class Legacy extends Component<{ title: string; count: number }> {
  static defaultProps = { count: 1 };
  open() {}
}
const Class = configurable(Legacy, title);
const List = configurable(
  Object.assign(<T,>(_: { title?: string; items: T[]; render(item: T): ReactNode }) => null, { Item: Card }),
  title,
);
configurable((_: { mode: 'one'; title: string } | { mode: 'many'; max: number }) => null, {
  ...title,
  max: b.number('max'),
});

export const uses: ReactNode = (
  <>
    <Wrapped title={<em>Hi</em>} size={null} onPick={(slug) => slug.length} />
    {/* @ts-expect-error the title is required */}
    <Wrapped />
    <Memo title="" />
    <Forwarded title="" ref={createRef<HTMLDivElement>()} />
    {/* @ts-expect-error the ref is a div's */}
    <Forwarded title="" ref={createRef<number>()} />
    <Class title="" ref={createRef<Legacy>()} />
    <List items={[1]} render={(item) => item.toFixed()} />
    <List.Item title="" />
  </>
);

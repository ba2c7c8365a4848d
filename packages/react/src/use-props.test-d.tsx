import { builder as b, type Props, records, type Schema, type SchemaOf, toQuery } from '@unmarshal/core';
import { useProps, useUrlWriter } from '@unmarshal/react';
import type { ComponentProps, ReactNode } from 'react';
import { expectTypeOf } from 'vitest';

const schema = { size: b.string('size', { of: ['s', 'm'], defaultValue: 's' }), color: b.color('color') };

export function Small(props: Props<typeof schema> & { children: ReactNode; onClick?: () => void }) {
  const [config, rest] = useProps(schema, props, { scope: 'hero' });
  expectTypeOf(config).toEqualTypeOf<{ readonly size: 's' | 'm'; readonly color: string | undefined }>();
  expectTypeOf(rest).toEqualTypeOf<{ children: ReactNode; onClick?: () => void }>();
}

export function Button(props: Props<typeof schema> & Omit<ComponentProps<'button'>, 'color'>) {
  return <button type="button" {...useProps(schema, props)[1]} />;
}

export function Others(props: { id: string }) {
  expectTypeOf(useProps(schema, props)[1]).toEqualTypeOf<{ id: string }>();
}

export function Wrong(props: { size: number }) {
  // @ts-expect-error a setting of another type than the schema's
  useProps(schema, props);
}

export function Writer() {
  const { set } = useUrlWriter({ ...schema, box: b.holder({ n: b.number('n', { defaultValue: 1 }) }) });
  set({ size: null, color: 'red', box: { n: null } });
  set({ box: null });
  // @ts-expect-error a value that the setting cannot have
  set({ size: 'xl' });
}

const nested = {
  ...schema,
  look: b.holder({ tone: b.string('tone', { of: ['a'], defaultValue: 'a' }) }),
  rows: records('rows', { box: b.holder({ n: b.number('n', { defaultValue: 1 }) }) }),
  tags: b.list('tags'),
};
type Row = { box?: { n?: number | null } | null };

export function Variants(props: {
  size?: 's' | 'm' | null | undefined;
  look?: { tone: 'a' | null } | null;
  rows?: Row[] | null;
  id: string | null;
}) {
  const [config, rest] = useProps(nested, props);
  expectTypeOf(config.size).toEqualTypeOf<'s' | 'm'>();
  expectTypeOf(rest).toEqualTypeOf<{ id: string | null }>();
  useUrlWriter(nested).set(props);
  toQuery(nested, props);
  useProps({} as SchemaOf<{ size: 's' | 'm'; look: { tone: 'a' }; rows: { box: { n: number } }[] }>, props);
  // @ts-expect-error a value that the setting cannot have
  useProps(nested, {} as { size: 'xl' | null });
  // @ts-expect-error an item of a list is not a setting
  useProps(nested, { tags: [null] });
  // @ts-expect-error neither is a record
  useProps(nested, { rows: [null] });
}

// Code that reads its own props does not have to handle `null`.
expectTypeOf<Props<typeof schema>['size']>().toEqualTypeOf<'s' | 'm' | undefined>();

export function useAnySchema<S extends Schema>(anySchema: S, props: Props<S>) {
  toQuery(anySchema, props);
  return useProps(anySchema, props);
}

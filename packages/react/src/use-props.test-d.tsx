import { builder as b, type Props } from '@unmarshal/core';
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

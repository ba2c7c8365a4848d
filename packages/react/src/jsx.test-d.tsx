import type { SchemaOf } from '@unmarshal/core';
import type {} from '@unmarshal/core/jsx-runtime';
import { useUnmarshal } from '@unmarshal/react';
import { expectTypeOf } from 'vitest';

declare const schema: SchemaOf<{ file: string }>;

export function Embed() {
  const { file } = useUnmarshal(schema);
  expectTypeOf(file).toEqualTypeOf<string>();
  return (
    <object data={file} title="React's own element">
      {/* @ts-expect-error our elements are not React's */}
      <holder name="h" />
    </object>
  );
}

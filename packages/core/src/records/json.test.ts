import { builder, defineSchema, fields, records } from '@unmarshal/core';
import { describeField } from '@unmarshal/core/bindings';
import { expect, test } from 'vitest';

test("a list's text leaves out a member that is worked out from a secret", () => {
  const members = defineSchema(
    { name: builder.string('name'), token: builder.string('token', { secret: true }), url: builder.string('url') },
    { defaults: { url: ({ token }) => `/a?t=${token}` } },
  );
  const [list] = fields({ hooks: records('hooks', members, { defaultValue: [{ name: 'A', token: 'hush' }] }) });
  expect(describeField(list).defaultValue).toBe('[{"name":"A"}]');
});

import { builder, defineType } from '@unmarshal/core';

const regexp = defineType({
  name: 'regexp',
  expected: 'a regular expression',
  parser: (raw) => new RegExp(raw),
  serialize: (pattern) => pattern.source,
  typescript: 'RegExp',
  json: { type: 'string' },
});

/** What a visitor's link may change. */
export const greeting = {
  text: builder.string('greeting', { defaultValue: 'Hello', description: 'What the server answers' }),
  tint: builder.color('tint', { defaultValue: '#69b0dc', description: 'Colour of the greeting' }),
};

export const schema = {
  port: builder.number('port', {
    defaultValue: 3000,
    min: 0,
    max: 65535,
    integer: true,
    keys: { argv: 'p' },
    description: 'Port to listen on',
  }),
  token: builder.string('token', { required: true, secret: true, description: 'Bearer token for /config' }),
  // A hostile pattern can keep a process busy for ever, so `sources` keeps links away from it.
  hidden: regexp('hidden_paths', { sources: ['argv', 'env', 'file'], description: 'Paths that answer 404' }),
  greeting: builder.holder(greeting),
};

// One library reading queries, in a process of its own, so that it pays for its own garbage and no other's.
import assert from 'node:assert/strict';
import { builder, queryLookup, unmarshal } from '@unmarshal/core';
import { type } from 'arktype';
import * as nuqs from 'nuqs/server';
import queryString from 'query-string';
import unmarshaller from 'unmarshaller';
import * as v from 'valibot';
import { z } from 'zod';
import { CHOICES, linkOf, nuqsParsersOf, schemaOf, settingsOf, shapeOf } from './workload.js';

const record = (query) => Object.fromEntries(new URLSearchParams(query));

const CONTESTANTS = {
  Unmarshal(settings) {
    const schema = schemaOf(settings, builder);
    return (query) => unmarshal(queryLookup(query), schema);
  },
  nuqs: (settings) => nuqs.createLoader(nuqsParsersOf(settings, nuqs)),
  unmarshaller(settings) {
    const schema = schemaOf(settings, unmarshaller.builder);
    return (query) => {
      const parsed = queryString.parse(query, { sort: false });
      return unmarshaller.unmarshal((key) => parsed[key], schema);
    };
  },
  zod(settings) {
    const schema = z.object(
      shapeOf(settings, {
        string: (fallback) => z.string().default(fallback),
        number: (fallback) => z.coerce.number().default(fallback),
        boolean: (fallback) => z.stringbool().default(fallback),
        choice: (fallback) => z.enum(CHOICES).default(fallback),
      }),
    );
    return (query) => schema.parse(record(query));
  },
  valibot(settings) {
    const schema = v.object(
      shapeOf(settings, {
        string: (fallback) => v.optional(v.string(), fallback),
        number: (fallback) => v.optional(v.pipe(v.string(), v.transform(Number), v.number()), `${fallback}`),
        boolean: (fallback) =>
          v.optional(
            v.pipe(
              v.picklist(['true', 'false']),
              v.transform((text) => text === 'true'),
            ),
            `${fallback}`,
          ),
        choice: (fallback) => v.optional(v.picklist(CHOICES), fallback),
      }),
    );
    return (query) => v.parse(schema, record(query));
  },
  arktype(settings) {
    const schema = type(
      shapeOf(settings, {
        string: (fallback) => type('string').default(fallback),
        number: (fallback) => type('string.numeric.parse').default(`${fallback}`),
        boolean: (fallback) =>
          type("'true' | 'false'")
            .pipe((text) => text === 'true')
            .default(`${fallback}`),
        choice: (fallback) => type.enumerated(...CHOICES).default(fallback),
      }),
    );
    return (query) => schema.assert(record(query));
  },
};

const { library, fields, set, foreign = 0 } = JSON.parse(process.argv[2]);
const settings = settingsOf(fields);
const read = CONTESTANTS[library](settings);
const tail = Array.from({ length: foreign }, (_, at) => `&other_param_${at}=value`).join('');

process.on('message', ({ seed, batch }) => {
  const linkFor = (at) => linkOf(settings, set, seed + at);
  // Through bytes, so that they are flat strings, as from a request.
  const queries = Array.from({ length: batch }, (_, at) => Buffer.from(linkFor(at).query + tail).toString());
  // Two collections move the queries out of the young generation, so that the timed ones do not have to.
  gc({ type: 'minor' });
  gc({ type: 'minor' });
  let config;
  const start = performance.now();
  for (const query of queries) config = read(query);
  const elapsed = performance.now() - start;
  assert.deepEqual({ ...config }, linkFor(batch - 1).config);
  process.send((elapsed * 1000) / batch);
});

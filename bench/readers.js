// Each library's way from settings to a function that reads a query.
import { builder, queryLookup, unmarshal } from '@unmarshal/core';
import { type } from 'arktype';
import * as nuqs from 'nuqs/server';
import queryString from 'query-string';
import unmarshaller from 'unmarshaller';
import * as v from 'valibot';
import { z } from 'zod';
import { CHOICES, nuqsParsersOf, schemaOf, shapeOf } from './workload.js';

const record = (query) => Object.fromEntries(new URLSearchParams(query));

export const READERS = {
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

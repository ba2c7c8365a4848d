// A fresh query string to a config.
import assert from 'node:assert/strict';
import { builder, queryLookup, unmarshal } from '@unmarshal/core';
import { type } from 'arktype';
import * as nuqs from 'nuqs/server';
import queryString from 'query-string';
import unmarshaller from 'unmarshaller';
import * as v from 'valibot';
import { z } from 'zod';
import { CHOICES, linkOf, median, nuqsParsersOf, schemaOf, settingsOf, shapeOf } from './workload.js';

const record = (query) => Object.fromEntries(new URLSearchParams(query));

function ours(settings) {
  const schema = schemaOf(settings, builder);
  return (query) => unmarshal(queryLookup(query), schema);
}

const CONTESTANTS = {
  Unmarshal: ours,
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

const ROUNDS = 31;
let seed = 0;

/** Median microseconds a query. Each round has queries that nobody has seen, and the contestants take turns. */
function race(readers, linkFor, batch) {
  const times = readers.map(() => []);
  for (let round = -10; round < ROUNDS; round++) {
    const links = Array.from({ length: batch }, () => linkFor(seed++));
    for (let turn = 0; turn < readers.length; turn++) {
      const at = (turn + round + 10) % readers.length;
      // Through bytes, so that each gets flat strings of its own, as from a request.
      const queries = links.map(({ query }) => Buffer.from(query).toString());
      let config;
      const start = performance.now();
      for (const query of queries) config = readers[at](query);
      if (round >= 0) times[at].push(((performance.now() - start) * 1000) / batch);
      assert.deepEqual({ ...config }, links.at(-1).config);
    }
  }
  return times.map(median);
}

export function parseBesidePeers() {
  const settings = settingsOf(70);
  const readers = Object.values(CONTESTANTS).map((make) => make(settings));
  const [few, all] = [10, 70].map((count) => race(readers, (next) => linkOf(settings, count, next), 500));
  return Object.keys(CONTESTANTS).map((name, at) => ({
    library: name,
    '10 set, µs': few[at],
    '÷ ours': few[at] / few[0],
    '70 set, µs': all[at],
    '÷ ours ': all[at] / all[0],
  }));
}

export function parseAtScale() {
  function time(fields, set, foreign = 0) {
    const settings = settingsOf(fields);
    const tail = Array.from({ length: foreign }, (_, at) => `&other_param_${at}=value`).join('');
    const linkFor = (next) => {
      const { query, config } = linkOf(settings, set, next);
      return { query: query + tail, config };
    };
    return race([ours(settings)], linkFor, 100)[0];
  }
  const [all, few] = [time(70, 70), time(70, 10)];
  return [
    ['70 → 700 fields, all set, µs', all, time(700, 700)],
    ['70 → 700 fields, 10 set, µs', few, time(700, 10)],
    ['70 → 700 parameters, 70 of them ours, µs', all, time(70, 70, 630)],
  ];
}

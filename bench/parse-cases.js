// The kinds of work that are timed. Each gives `read`, and `linkFor(seed)`: a query with the config that it should give.
import { builder, defineSchema, explain, queryLookup, records, unmarshal } from '@unmarshal/core';
import * as nuqs from 'nuqs/server';
import { z } from 'zod';
import { READERS } from './readers.js';
import { linkOf, schemaOf, settingsOf } from './workload.js';

function flat({ library = 'Unmarshal', fields = 70, set, foreign = 0 }) {
  const settings = settingsOf(fields);
  const tail = Array.from({ length: foreign }, (_, at) => `&other_param_${at}=value`).join('');
  return { read: READERS[library](settings), linkFor: (seed) => linkOf(settings, set, seed, tail) };
}

/** Declares the schema anew for each query. The library's own code is warm. */
function firstCall({ library, set }) {
  const settings = settingsOf(70);
  return { read: (query) => READERS[library](settings)(query), linkFor: (seed) => linkOf(settings, set, seed) };
}

function explained({ set }) {
  const settings = settingsOf(70);
  const schema = schemaOf(settings, builder);
  return {
    read: (query) => explain(queryLookup(query), schema).config,
    linkFor: (seed) => linkOf(settings, set, seed),
  };
}

/** The link chooses a preset of ten values. Three defaults are worked out, and two rules hold. */
function presetsAndRules({ set }) {
  const settings = settingsOf(70);
  const dark = Object.fromEntries(settings.filter(({ key }) => key.endsWith('_font')).map(({ key }) => [key, 'mono']));
  const following = ['legend_size', 'grid_size', 'footer_size'];
  const schema = defineSchema(
    {
      ...schemaOf(settings, builder),
      theme: builder.string('theme', { of: ['light', 'dark'], defaultValue: 'light' }),
    },
    {
      presets: { theme: { dark } },
      defaults: Object.fromEntries(following.map((key) => [key, (config) => config.title_size + 1])),
      rules: [
        { on: ['title_size', 'legend_size'], check: (config) => config.title_size + config.legend_size < 200 },
        { on: ['bar_opacity', 'line_opacity'], check: (config) => config.bar_opacity + config.line_opacity <= 2 },
      ],
    },
  );
  function linkFor(seed) {
    const { query, given, config } = linkOf(settings, set, seed, '&theme=dark');
    const workedOut = Object.fromEntries(following.map((key) => [key, config.title_size + 1]));
    return { query, config: { ...config, ...dark, ...workedOut, ...given, theme: 'dark' } };
  }
  return { read: (query) => unmarshal(queryLookup(query), schema), linkFor };
}

const SERIES_READERS = {
  Unmarshal() {
    const members = {
      name: builder.string('name', { defaultValue: '' }),
      width: builder.number('width', { defaultValue: 2 }),
      visible: builder.boolean('visible', { defaultValue: true }),
    };
    const schema = { series: records('series', members, { defaultValue: [] }) };
    return (query) => unmarshal(queryLookup(query), schema);
  },
  nuqs() {
    const record = z.object({
      name: z.string().default(''),
      width: z.number().default(2),
      visible: z.boolean().default(true),
    });
    return nuqs.createLoader({ series: nuqs.parseAsJson(z.array(record)).withDefault([]) });
  },
};

/** A list of records with three members, of which the link sets two: as JSON, or by indexed keys. */
function series({ library = 'Unmarshal', count, indexed }) {
  function linkFor(seed) {
    const given = Array.from({ length: count }, (_, at) => ({ name: `Sales ${seed + at}`, width: (seed + at) % 9 }));
    const pairs = indexed
      ? given.flatMap((record, at) => Object.entries(record).map(([key, value]) => [`series.${at}.${key}`, value]))
      : [['series', JSON.stringify(given)]];
    return {
      query: `?${new URLSearchParams(pairs)}`,
      config: { series: given.map((record) => ({ ...record, visible: true })) },
    };
  }
  return { read: SERIES_READERS[library](), linkFor };
}

export const CASES = { flat, firstCall, explained, presetsAndRules, series };

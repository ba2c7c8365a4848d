// The settings and links that every contestant gets. Only types that all of them have are used.
const PARTS = ['title', 'legend', 'x_axis', 'y_axis', 'grid', 'tooltip', 'labels', 'bar', 'line', 'footer'];
export const CHOICES = ['start', 'center', 'end'];

const TRAITS = [
  { trait: 'text', type: 'string', fallback: 'Untitled', value: (seed) => `Sales ${seed}` },
  { trait: 'size', type: 'number', fallback: 12, value: (seed) => seed % 100 },
  { trait: 'visible', type: 'boolean', fallback: true, value: (seed) => seed % 2 === 0 },
  { trait: 'align', type: 'choice', fallback: 'start', value: (seed) => CHOICES[seed % 3] },
  { trait: 'font', type: 'string', fallback: 'serif', value: (seed) => `font${seed}` },
  { trait: 'opacity', type: 'number', fallback: 1, value: (seed) => (seed % 100) / 100 },
  { trait: 'bold', type: 'boolean', fallback: false, value: (seed) => seed % 3 === 0 },
];

export function settingsOf(count) {
  return Array.from({ length: count }, (_, at) => {
    const { trait, ...rest } = TRAITS[at % 7];
    return { key: `${PARTS[Math.floor(at / 7) % 10]}${Math.floor(at / 70) || ''}_${trait}`, ...rest };
  });
}

/** A query that sets `count` of the settings, spread evenly, and ends in `tail`; and the config that it should give. */
export function linkOf(settings, count, seed, tail = '') {
  const stride = Math.floor(settings.length / count);
  // With a stride of 7, this offset keeps the chosen settings from all having one type.
  const set = Array.from({ length: count }, (_, at) => settings[at * stride + (at % stride)]);
  const values = set.map(({ key, value }, at) => [key, value(seed + at)]);
  return {
    query: `?${new URLSearchParams(values)}${tail}`,
    get given() {
      return Object.fromEntries(values);
    },
    get config() {
      return Object.fromEntries([...settings.map(({ key, fallback }) => [key, fallback]), ...values]);
    },
  };
}

/** An object with one entry for each setting, made by the function for its type. */
export const shapeOf = (settings, makers) =>
  Object.fromEntries(settings.map(({ key, type, fallback }) => [key, makers[type](fallback, key)]));

/** The schema, from our builder or from `unmarshaller`'s. */
export const schemaOf = (settings, builder) =>
  shapeOf(settings, {
    string: (defaultValue, key) => builder.string(key, { defaultValue }),
    number: (defaultValue, key) => builder.number(key, { defaultValue }),
    boolean: (defaultValue, key) => builder.boolean(key, { defaultValue }),
    choice: (defaultValue, key) => builder.string(key, { defaultValue, of: CHOICES }),
  });

export const nuqsParsersOf = (settings, nuqs) =>
  shapeOf(settings, {
    string: (fallback) => nuqs.parseAsString.withDefault(fallback),
    number: (fallback) => nuqs.parseAsFloat.withDefault(fallback),
    boolean: (fallback) => nuqs.parseAsBoolean.withDefault(fallback),
    choice: (fallback) => nuqs.parseAsStringLiteral(CHOICES).withDefault(fallback),
  });

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const mean = (numbers) => numbers.reduce((sum, one) => sum + one) / numbers.length;

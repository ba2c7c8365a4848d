// Generates schemas that have secrets, and inputs for them from every source.
import fc from 'fast-check';

/** Every secret value matches this, and nothing else does. */
export const SECRET = /hush|77310/i;

export const SOURCES = ['env', 'url', 'object', 'props', 'argv', 'file', 'dotenv'] as const;

const rarely = <T>(...values: T[]) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, fc.constantFrom(...values));
const bySource = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.record(Object.fromEntries(SOURCES.map((source) => [source, arbitrary])));

const common = {
  isSecret: fc.boolean(),
  /** The position of a plain alternative in an `or`. The inputs use its key. */
  alternative: rarely('first', 'last'),
  isConditional: rarely(true),
  rule: rarely('returns', 'throws'),
};

const fieldSpec = fc.record({
  ...common,
  type: fc.constantFrom('string', 'number', 'parsed'),
  isEnvOnly: rarely(true),
  fallback: fc.constantFrom(undefined, undefined, 'default', 'preset', 'computed', 'computed', 'throws'),
  values: bySource(fc.constantFrom(undefined, undefined, 'valid', 'invalid', 'variable', 'variable')),
});

function levelSpec(depth: number): fc.Arbitrary<object[]> {
  if (depth === 0) return fc.array(fieldSpec, { minLength: 1, maxLength: 2 });
  const inner = levelSpec(depth - 1);
  const list = fc.record({
    ...common,
    isSecret: rarely(true),
    members: inner,
    forms: bySource(fc.constantFrom(undefined, 'array', 'json', 'broken', 'record', 'indexed', 'indexed')),
  });
  return fc.array(fc.oneof(fieldSpec, fieldSpec, list, list, fc.record({ children: inner })), {
    minLength: 1,
    maxLength: 3,
  });
}

export const caseSpec = fc.record({
  nodes: levelSpec(3),
  namespace: rarely('shop'),
  sources: fc.uniqueArray(fc.constantFrom(...SOURCES, 'file', 'dotenv'), { minLength: 2, maxLength: 4 }),
  /** How the members of a record are named. */
  naming: fc.constantFrom('key', 'path', 'dotted'),
});

/** Gives each node a property and a key of its own, and passes a list's secrecy down to its members. */
function nameNodes(nodes, counter = { count: 0 }, holders: string[] = [], inSecretList = false) {
  return nodes.map((node) => {
    const id = (counter.count++).toString().replace(/\d/g, (digit) => 'abcdefgijk'[digit]);
    const name = `prop${id}`;
    const segments = [...holders, name];
    if (node.children) return { name, children: nameNodes(node.children, counter, segments, inSecretList) };
    const isSecret = inSecretList || node.isSecret;
    const members = node.members && nameNodes(node.members, counter, [], isSecret);
    return {
      ...node,
      name,
      segments,
      key: `key${id}`,
      isDeclaredSecret: node.isSecret,
      isSecret,
      inSecretList,
      members,
    };
  });
}

const settingsIn = (nodes) => nodes.flatMap((node) => (node.children ? settingsIn(node.children) : node));

function validValue({ type, isSecret }) {
  if (type === 'number') return isSecret ? 77310 : 5;
  return isSecret ? 'hush' : 'shown';
}

function setAt(object, [name, ...rest]: string[], value: unknown) {
  object[name] = rest.length > 0 ? setAt(object[name] ?? {}, rest, value) : value;
  return object;
}

function parser(raw: string) {
  if (raw.includes('invalid')) throw new Error(`cannot parse ${raw}`);
  return raw;
}

function createField(core, node) {
  const { builder, records } = core;
  if (node.children) return builder.holder(createFields(core, node.children));
  const create = (key: string, secret: boolean) => {
    if (node.members) return records(key, createSchema(core, node.members), { secret });
    return builder[node.type === 'number' ? 'number' : 'string'](key, {
      secret,
      ...(node.type === 'parsed' && { parser }),
      ...(node.isEnvOnly && node.isSecret && { sources: ['env'] }),
      ...(node.fallback === 'default' && { defaultValue: validValue(node) }),
    });
  };
  if (!node.alternative) return create(node.key, node.isDeclaredSecret);
  const fields = [create(node.key, false), create(`other${node.key}`, node.isDeclaredSecret)];
  return builder.or(...(node.alternative === 'first' ? fields : fields.reverse()));
}

const createFields = (core, nodes) => Object.fromEntries(nodes.map((node) => [node.name, createField(core, node)]));

/** The computed defaults and the rules read other settings, secret or not, and quote them. */
function createSchema(core, nodes, namespace?: string) {
  const settings = settingsIn(nodes);
  const inputs = settings.filter(({ fallback }) => fallback !== 'computed' && fallback !== 'throws');
  const quote = (config, quoted) =>
    JSON.stringify(quoted.map(({ segments }) => segments.reduce((values, name) => values[name], config)));
  const fail = (message: string) => {
    throw new Error(message);
  };
  const options = { presets: { theme: { dark: {} } }, defaults: {}, when: {}, rules: [] as object[] };
  for (const node of settings) {
    const path = node.segments.join('.');
    if (node.fallback === 'preset') setAt(options.presets.theme.dark, node.segments, validValue(node));
    if (node.fallback === 'computed') options.defaults[path] = (config) => quote(config, inputs);
    if (node.fallback === 'throws') options.defaults[path] = (config) => fail(quote(config, inputs));
    // A condition may only ask whether a secret is unset.
    if (node.isConditional)
      options.when[path] = { theme: node.inSecretList ? null : 'light', [settings[0].segments.join('.')]: null };
    if (!node.rule) continue;
    const check = (config) => {
      const message = quote(config, [node]);
      return !SECRET.test(message) || (node.rule === 'throws' ? fail(message) : message);
    };
    options.rules.push({ on: [path], check });
  }
  const theme = core.builder.string('theme', { of: ['light', 'dark'], defaultValue: 'dark' });
  return core.defineSchema({ theme, ...createFields(core, nodes) }, { ...options, ...(namespace && { namespace }) });
}

type Entry = [name: string[], value: unknown];

const toText = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
const toObject = (entries: Entry[]) => entries.reduce((object, [name, value]) => setAt(object, name, value), {});

/** Returns what one source sets. `getVariable` returns the name of a variable that contains a secret. */
function getEntries(nodes, source: string, naming: string, getVariable: (node) => string, isInJson = false): Entry[] {
  return settingsIn(nodes).flatMap((node): Entry[] => {
    let name = [node.key];
    if (source === 'props' || (isInJson && naming === 'path')) name = node.segments;
    else if (isInJson && naming === 'dotted') name = [[...node.segments.slice(0, -1), node.key].join('.')];

    if (!node.members) {
      const kind = node.values[source];
      if (kind === 'variable' && ['file', 'dotenv'].includes(source))
        return [[name, `pg://\${${getVariable(node)}}@h`]];
      if (kind !== 'invalid') return kind ? [[name, validValue(node)]] : [];
      const text = `invalid-${validValue(node)}`;
      return [[name, node.type === 'string' ? { text } : text]];
    }

    const form = source === 'props' ? node.forms.props && 'array' : node.forms[source];
    if (!form) return [];
    const members = getEntries(node.members, source, naming, getVariable, isInJson || form !== 'indexed');
    const indexed = (...rest: string[]) => [...name.slice(0, -1), [name.at(-1), 0, ...rest].join('.')];
    if (form === 'indexed') return members.map(([member, value]) => [indexed(...member), value]);
    if (form === 'record') return [[indexed(), toObject(members)]];
    const list = [toObject(members)];
    return [[name, form === 'array' ? list : JSON.stringify(list).slice(0, form === 'broken' ? -1 : undefined)]];
  });
}

/** The features of a schema that the test counts, to prove that they are generated. */
function getFeatures(nodes, depth = 0): string[] {
  return settingsIn(nodes).flatMap((node) => [
    ...(node.isDeclaredSecret ? [`secret ${node.members ? 'list' : 'field'} at depth ${depth}`] : []),
    ...(node.isDeclaredSecret && node.alternative ? [`secret or of ${node.members ? 'lists' : 'fields'}`] : []),
    ...(node.isSecret && node.segments.length > 1 ? ['secret in a holder'] : []),
    ...(node.isDeclaredSecret && node.members?.some(({ members }) => members) ? ['list in a secret list'] : []),
    ...getFeatures(node.members ?? [], depth + 1),
  ]);
}

/** Returns the schema, and the input for each source. Every schema has a password that is limited to `env`. */
export function createCase(core, { nodes: unnamed, namespace, naming }) {
  const password = { type: 'string', isSecret: true, isEnvOnly: true, values: { env: 'valid' } };
  const nodes = nameNodes([...unnamed, password]);
  const toKey = ([key]: string[]) => (namespace ? `${namespace}.${key}` : key);
  const toVariable = ([key]: string[]) =>
    `APP_${namespace ? `${namespace}_` : ''}${key.replaceAll('.', '__')}`.toUpperCase();

  /** A secret is filled in from a variable that the schema does not know. Plain settings then use that variable too. */
  function entriesOf(source: string): Entry[] {
    const undeclared: string[] = [];
    let count = 0;
    return getEntries(nodes, source, naming, ({ isSecret, isEnvOnly }) => {
      if (!isSecret || isEnvOnly) return undeclared.pop() ?? secretVariables[count++ % secretVariables.length];
      const name = `UNDECLARED_${count++}`;
      undeclared.push(name);
      env[name] = 'hush';
      return name;
    });
  }
  const textsOf = (source: string, toName: (name: string[]) => string) =>
    entriesOf(source).map(([name, value]) => [toName(name), toText(value)]);
  const objectOf = (source: string) => toObject(entriesOf(source).map(([name, value]) => [[toKey(name)], value]));
  const env = Object.fromEntries(textsOf('env', toVariable));
  const secretVariables = Object.keys(env).filter((name) => SECRET.test(env[name]));

  return {
    schema: createSchema(core, nodes, namespace),
    features: [...getFeatures(nodes), ...(namespace ? ['namespace'] : [])],
    env,
    url: `?${new URLSearchParams(textsOf('url', toKey))}`,
    object: objectOf('object'),
    props: toObject(entriesOf('props')),
    argv: textsOf('argv', toKey).map(([key, text]) => `--${key}=${text}`),
    file: JSON.stringify(objectOf('file')),
    dotenv: textsOf('dotenv', toVariable)
      .map(([name, text]) => `${name}=\`${text}\``)
      .join('\n'),
  };
}

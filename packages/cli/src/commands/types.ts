import { type Field, type FieldInfo, fields, unmarshal } from '@unmarshal/core';
import { describeField, printable } from '@unmarshal/core/bindings';
import type { Command } from '../command.js';

const BUILT_IN: Record<string, string> = {
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  object: 'Record<string, unknown>',
  color: 'string',
  url: 'string',
  date: 'Date',
};

const isIdentifier = (name: string): boolean => /^[a-z_$][\w$]*$/i.test(name);
const quote = (text: string): string => `'${printable(text.replace(/['\\]/g, '\\$&'))}'`;
const hasLiteral = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** The members of the union that one field gives. A secret's allowed values are as secret as its value. */
function membersOf({ type, item = 'string', of, parser, validate }: Field, secret: boolean): string[] {
  if (parser || validate) return ['unknown'];
  const members =
    of?.length && !secret && of.every(hasLiteral)
      ? of.map((one) => (typeof one === 'string' ? quote(one) : `${one}`))
      : [BUILT_IN[type === 'list' ? item : type] ?? 'unknown'];
  if (type !== 'list') return members;
  return [members.length > 1 ? `(${members.join(' | ')})[]` : `${members[0]}[]`];
}

function typeOf({ field, alternatives, secret }: FieldInfo): string {
  const members = new Set(alternatives.flatMap((one) => membersOf(one, secret)));
  if (field.defaultValue == null) members.add(field.of ? 'null' : 'undefined');
  return members.has('unknown') ? 'unknown' : [...members].join(' | ');
}

function commentOf(info: FieldInfo): string[] {
  // The component reads an internal field like any other, so it keeps its type and loses only its documentation.
  if (info.internal) return ['/** @internal */'];
  const { description, deprecated } = info.field;
  const { notes, defaultValue } = describeField(info);
  const lines = [
    description,
    notes.join(' '),
    defaultValue !== undefined && `@default ${defaultValue}`,
    deprecated && `@deprecated ${deprecated === true ? '' : deprecated}`,
  ]
    .flatMap((text) => (text ? text.trim().split(/\r\n?|\n/) : []))
    .map((line) => line.replaceAll('*/', '*\\/'));
  if (lines.length < 2) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

/** The lines inside one holder. `defaults` is that holder in the default config, where empty holders show too. */
function propertiesOf(infos: FieldInfo[], defaults: Record<string, unknown>, depth: number): string[] {
  const names = new Set([...infos.map(({ segments }) => segments[depth] as string), ...Object.keys(defaults)]);
  const lines = [...names].flatMap((name) => {
    const property = `readonly ${isIdentifier(name) ? name : quote(name)}:`;
    const inside = infos.filter(({ segments }) => segments[depth] === name);
    const leaf = inside.find(({ segments }) => segments.length === depth + 1);
    if (leaf) return [...commentOf(leaf), `${property} ${typeOf(leaf)};`];
    const children = propertiesOf(inside, defaults[name] as Record<string, unknown>, depth + 1);
    return children.length > 0 ? [`${property} {`, ...children, '};'] : [`${property} Record<never, never>;`];
  });
  return lines.map((line) => `  ${line}`);
}

export const types: Command = {
  summary: "Print the config's TypeScript type.",
  operands: [],
  options: { name: { value: 'NAME', help: 'The name of the interface (Config unless given)' } },
  run(schema, { values: { name = 'Config' } }) {
    if (!/^[A-Z][\w$]*$/.test(name) || name === 'Date' || name === 'Record') {
      throw new Error(`--name expects a new type's name with a capital, such as CardConfig, but is "${name}".`);
    }
    const lines = [
      '// Written by `unmarshal types`. Change the schema and run it again.',
      `export interface ${name} {`,
      ...propertiesOf(fields(schema), unmarshal([], schema), 0),
      '}',
    ];
    return { output: `${lines.join('\n')}\n` };
  },
};

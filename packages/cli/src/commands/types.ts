import { type Field, fields, type Schema, type SettingInfo, unmarshal } from '@unmarshal/core';
import { describeField, printable, typeOf } from '@unmarshal/core/bindings';
import type { Command } from '../command.js';

const isIdentifier = (name: string): boolean => /^[a-z_$][\w$]*$/i.test(name);
const quote = (text: string): string => `'${printable(text.replace(/['\\]/g, '\\$&'))}'`;
const hasLiteral = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** A type in brackets, unless it is a name that `[]` may follow as it stands. */
const asItem = (type: string): string =>
  /^[\w$.]+(<[^<>]*>)?(\[\])*$|^'[^']*'$|^-\d+$/.test(type) ? type : `(${type})`;

/** The types that one field gives. A secret's allowed values are as secret as its value. */
function unionOf(field: Field, secret: boolean): string[] {
  const { of, parser, validate } = field;
  if (parser || validate) return ['unknown'];
  const { item, typescript = 'unknown' } = typeOf(field);
  if (item) return [`${asItem(unionOf(item, secret).join(' | '))}[]`];
  if (of?.length && !secret && of.every(hasLiteral)) {
    return of.map((one) => (typeof one === 'string' ? quote(one) : `${one}`));
  }
  // A function's result would swallow the rest of the union.
  return [typescript.includes('=>') ? `(${typescript})` : typescript];
}

/** A setting's type, which for records takes several lines. */
function typeTextOf({ field, alternatives, members, secret, workedOut }: SettingInfo): string {
  const union = new Set(
    members && field.members
      ? [`${objectOf(members, defaultsOf(field.members), 0)}[]`]
      : alternatives.flatMap((one) => unionOf(one, secret)),
  );
  if (field.defaultValue == null && !workedOut) union.add(field.of ? 'null' : 'undefined');
  return union.has('unknown') ? 'unknown' : [...union].join(' | ');
}

function docComment(texts: (string | false | undefined)[]): string[] {
  const lines = texts
    .flatMap((text) => (text ? text.trim().split(/\r\n?|\n/) : []))
    .map((line) => line.replaceAll('*/', '*\\/'));
  if (lines.length < 2) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

function commentOf(info: SettingInfo): string[] {
  // The component reads an internal field like any other, so it keeps its type and loses only its documentation.
  if (info.internal) return ['/** @internal */'];
  const { description, deprecated } = info.field;
  const { notes, defaultValue } = describeField(info);
  return docComment([
    description,
    notes.join(' '),
    defaultValue !== undefined && `@default ${defaultValue}`,
    deprecated && `@deprecated ${deprecated === true ? '' : deprecated}`,
  ]);
}

type Defaults = Readonly<Record<string, unknown>>;

/** The default config, where empty holders show too. */
const defaultsOf = (schema: Schema): Defaults => unmarshal([], schema);

/** The lines inside one holder. */
function propertiesOf(infos: readonly SettingInfo[], defaults: Defaults, depth: number): string[] {
  const names = new Set([...infos.map(({ segments }) => segments[depth] as string), ...Object.keys(defaults)]);
  const lines = [...names].flatMap((name) => {
    const inside = infos.filter(({ segments }) => segments[depth] === name);
    const leaf = inside.find(({ segments }) => segments.length === depth + 1);
    const comment = leaf ? commentOf(leaf) : docComment([inside[0]?.holders[depth]?.description]);
    const type = leaf ? typeTextOf(leaf) : objectOf(inside, defaults[name] as Defaults, depth + 1);
    return [...comment, ...`readonly ${isIdentifier(name) ? name : quote(name)}: ${type};`.split('\n')];
  });
  return lines.map((line) => `  ${line}`);
}

function objectOf(infos: readonly SettingInfo[], defaults: Defaults, depth: number): string {
  const lines = propertiesOf(infos, defaults, depth);
  return lines.length > 0 ? ['{', ...lines, '}'].join('\n') : 'Record<never, never>';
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
      ...propertiesOf(fields(schema), defaultsOf(schema), 0),
      '}',
    ];
    return { output: `${lines.join('\n')}\n` };
  },
};

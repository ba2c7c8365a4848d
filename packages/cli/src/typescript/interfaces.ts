import { type Field, fields, type Schema, type SettingInfo, unmarshal } from '@unmarshal/core';
import { fieldsForPath } from '@unmarshal/core/internal';
import { holderComment, settingComment } from './comments.js';
import { isCustom, typesOfField } from './field-type.js';
import type { References, Side } from './references.js';
import { arrayOf, propertyName, quote, union } from './syntax.js';

export interface Writer {
  side: Side;
  references: References;
  /** Gathers the properties whose type could not be told. */
  unknown: Set<string>;
}

/** The way from the config to a property, in which `null` is any record of a list. */
type Path = readonly (string | null)[];

type Defaults = Readonly<Record<string, unknown>>;

/** The fields that a prop may set. */
function fieldsForProps({ alternatives, leavesFor }: SettingInfo): Field[] {
  const open = leavesFor('props').map(({ field }) => field);
  return fieldsForPath(alternatives.filter((field) => open.includes(field)));
}

/** A setting's type, which for records takes several lines. */
function settingType(info: SettingInfo, path: Path, writer: Writer): string {
  const { field, secret, workedOut } = info;
  const { side, references } = writer;
  const isProp = side === 'Props';
  const unset = field.defaultValue == null && !workedOut ? [field.of ? 'null' : 'undefined'] : [];
  if (isProp) unset.push('undefined');
  if (info.members && field.members) {
    const record = objectOf(schemaLines(field.members, info.members, [...path, null], writer));
    return union([`${isProp ? 'readonly ' : ''}${record.startsWith('{') ? `${record}[]` : arrayOf(record)}`, ...unset]);
  }

  const alternatives = isProp ? fieldsForProps(info) : info.alternatives;
  const types = alternatives.flatMap((one) => typesOfField(one, secret, side, references));
  const own = union([...types, ...unset]);
  // A prop must not be wider than the schema's own type for it, as it is where `of` cannot be written out.
  const hasHiddenChoices = ({ of }: Field) => isProp && of?.some((member) => secret || typeof member === 'object');
  if (!alternatives.some((one) => isCustom(one) || hasHiddenChoices(one))) return own;
  const steps = path.map((name) => (name === null ? 'number' : quote(name)));
  const inferred = references.atPath(steps, side, own);
  if (!inferred && types.some((type) => /^(readonly )?unknown\b/.test(type))) {
    writer.unknown.add(path.map((name) => name ?? 'N').join('.'));
  }
  return inferred ?? own;
}

/** The lines inside one holder, whose path in its own schema is `depth` long. */
function holderLines(
  infos: readonly SettingInfo[],
  defaults: Defaults,
  depth: number,
  path: Path,
  writer: Writer,
): string[] {
  const isProp = writer.side === 'Props';
  // Only the default config shows the empty holders.
  const names = new Set([
    ...infos.map(({ segments }) => segments[depth] as string),
    ...Object.keys(isProp ? {} : defaults),
  ]);
  const lines = [...names].flatMap((name) => {
    const inside = infos.filter(({ segments }) => segments[depth] === name);
    const leaf = inside.find(({ segments }) => segments.length === depth + 1);
    const head = isProp ? `${propertyName(name)}?` : `readonly ${propertyName(name)}`;
    if (leaf)
      return [...settingComment(leaf), ...`${head}: ${settingType(leaf, [...path, name], writer)};`.split('\n')];
    const holder = objectOf(holderLines(inside, defaults[name] as Defaults, depth + 1, [...path, name], writer));
    return [
      ...holderComment(inside[0]?.holders[depth]?.description),
      ...`${head}: ${holder}${isProp ? ' | undefined' : ''};`.split('\n'),
    ];
  });
  return lines.map((line) => `  ${line}`);
}

function schemaLines(schema: Schema, infos: readonly SettingInfo[], path: Path, writer: Writer): string[] {
  const shown = writer.side === 'Props' ? infos.filter((info) => fieldsForProps(info).length > 0) : infos;
  return holderLines(shown, unmarshal([], schema), 0, path, writer);
}

const objectOf = (lines: string[]): string =>
  lines.length > 0 ? ['{', ...lines, '}'].join('\n') : 'Record<never, never>';

/** The declaration of a schema's config, or of its props. */
export const interfaceOf = (name: string, schema: Schema, writer: Writer): string =>
  [`export interface ${name} {`, ...schemaLines(schema, fields(schema), [], writer), '}'].join('\n');

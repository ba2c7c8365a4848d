import { type FieldInfo, fields, type Schema, type SettingInfo } from '@unmarshal/core';
import { type Description, describeField, membersAt, withMembers } from '@unmarshal/core/internal';
import { code, paragraph, prose, text } from './escape.js';
import { sectionsOf } from './sections.js';

/** `name` is the key, and `prop` the path. */
export type Column = 'name' | 'prop' | 'type' | 'default' | 'description';

/** What `toMarkdown` shows, and in which order. */
export interface MarkdownOptions {
  /** The columns to show, in order. All five unless given. */
  columns?: readonly Column[] | undefined;
  /** Rows are sorted by `key` unless this is `declared`. */
  order?: 'key' | 'declared' | undefined;
  /** Gives each holder a heading and a table of its own. */
  sections?: boolean | undefined;
}

const COLUMNS: Record<Column, [title: string, cell: (info: FieldInfo, described: Description) => string]> = {
  name: ['name', ({ key }) => code(key)],
  prop: ['prop', ({ path }) => code(path)],
  type: ['type', (_, { type }) => text(type)],
  default: [
    'default value',
    // A `readmeDefaultValue` is prose, such as "the current year".
    ({ field }, { defaultValue = '' }) => (field.readmeDefaultValue === undefined ? code : text)(defaultValue),
  ],
  description: [
    'description',
    ({ field }, { notes }) => prose([field.description, notes.join(' ')].filter(Boolean).join('\n')),
  ],
};

/** By code unit, so that every machine writes the same file. */
const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const byKey = (a: FieldInfo, b: FieldInfo): number => compare(a.key.toLowerCase(), b.key.toLowerCase());

/** Members are sorted among themselves, so that no other key comes between them and their list. */
const withMembersByKey = (infos: SettingInfo[]): SettingInfo[] =>
  [...infos].sort(byKey).flatMap((info) => [info, ...withMembersByKey(membersAt(info, 'N'))]);

function table(infos: FieldInfo[], columns: readonly Column[]): string {
  const rows = infos.map((info) => {
    const described = describeField(info);
    return columns.map((column) => COLUMNS[column][1](info, described));
  });
  return [columns.map((column) => COLUMNS[column][0]), columns.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |\n`)
    .join('');
}

/** A schema's settings as a GitHub table that MDX reads too. It leaves out `internal` fields and secrets' values. */
export function toMarkdown(schema: Schema, options: MarkdownOptions = {}): string {
  const known = Object.keys(COLUMNS) as Column[];
  const { columns = known, order = 'key', sections = false } = options;
  if (columns.length === 0 || columns.some((column) => !known.includes(column))) {
    throw new TypeError(`columns must be some of ${known.join(', ')}; "${columns}" given`);
  }
  if (order !== 'key' && order !== 'declared') throw new TypeError(`order must be key or declared; "${order}" given`);

  const all = sectionsOf(fields(schema), sections);
  return all
    .flatMap(({ title, description, infos }) => {
      const ordered = order === 'key' ? withMembersByKey(infos) : withMembers(infos);
      const rows = ordered.filter(({ internal }) => !internal);
      return [
        title && `### ${text(title)}\n`,
        description?.trim() && `${paragraph(description)}\n`,
        (rows.length > 0 || all.length === 1) && table(rows, columns),
      ];
    })
    .filter(Boolean)
    .join('\n');
}

import type { SettingInfo } from '@unmarshal/core';
import { describeField, printable } from '@unmarshal/core/internal';

/** A line that can neither end its comment nor start a tag. Editors show it as Markdown, which undoes the escapes. */
const escaped = (line: string): string =>
  printable(line.replaceAll('\t', ' '))
    // `stripInternal` drops a property whose comment has this word anywhere.
    .replaceAll('@internal', '&#64;internal')
    .replace(/`[^`]*`|(?<!\w)@/g, (match) => (match === '@' ? '\\@' : match))
    .replaceAll('*/', '*\\/');

const linesOf = (text: string | undefined): string[] =>
  text?.trim()
    ? text
        .trim()
        .split(/\r\n|[\r\n\u2028\u2029]/)
        .map(escaped)
    : [];

function tag(name: string, text: string): string[] {
  const [first = '', ...others] = linesOf(text);
  return [`@${name} ${first}`.trimEnd(), ...others];
}

function docComment(lines: string[]): string[] {
  if (lines.length < 2) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

export const holderComment = (description: string | undefined): string[] => docComment(linesOf(description));

export function settingComment(info: SettingInfo): string[] {
  // The component reads an internal field like any other, so it keeps its type and loses only its documentation.
  if (info.internal) return ['/** @internal */'];
  const { description, deprecated } = info.field;
  const { notes, defaultValue } = describeField(info);
  return docComment([
    ...linesOf(description),
    ...linesOf(notes.join(' ')),
    ...(defaultValue === undefined ? [] : tag('default', defaultValue.trim() ? defaultValue : `"${defaultValue}"`)),
    ...(deprecated ? tag('deprecated', deprecated === true ? '' : deprecated) : []),
  ]);
}

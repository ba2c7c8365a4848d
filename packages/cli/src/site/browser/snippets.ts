// The four ways to put the component, as it is now, on another page.
import { type Explanation, type SettingInfo, toQuery } from '@unmarshal/core';
import {
  editUrl,
  hasLocalImage,
  isWithin,
  jsxProps,
  valueAt,
  valuesByKey,
  withValueAt,
} from '@unmarshal/core/internal';
import { attributeName } from './attribute-name.js';
import type { PageProps } from './preview.js';

export interface SnippetProps {
  label: string;
  hint: string;
  code: string;
}

interface Now extends PageProps {
  infos: SettingInfo[];
  explanation: Explanation<Record<string, unknown>>;
  height: number;
}

/** Text as an attribute's value. JSON is easier to read between single quotes. */
function quoted(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\r', '&#13;');
  return text.includes('"') ? `'${escaped.replaceAll("'", '&#39;')}'` : `"${escaped}"`;
}

function attributeOf([key, value]: [string, unknown]): string {
  if (value === true) return attributeName(key);
  return `${attributeName(key)}=${quoted(typeof value === 'string' ? value : JSON.stringify(value))}`;
}

const listed = (attributes: string[]): string =>
  attributes.length > 1
    ? `${attributes.map((one) => `\n  ${one}`).join('')}\n`
    : attributes.map((one) => ` ${one}`).join('');

/** Returns the query with its `?`. Writing out records would lose their inline images, so those keep the page's own keys. */
function getSearch({ schema, infos, explanation: { config } }: Now): string {
  const lists = infos.filter(
    ({ members, segments, alternatives }) => members && hasLocalImage(valueAt(config, segments), alternatives),
  );
  if (lists.length === 0) return toQuery(schema, config).replace(/^(?=.)/, '?');
  return editUrl(location.search, schema, {
    values: lists.reduce((values, { segments }) => withValueAt(values, segments, undefined), config),
    remove: ({ path, secret }) => secret || !lists.some((list) => isWithin(path, list.path)),
  });
}

export function snippetsOf(now: Now): SnippetProps[] {
  const { name, tag, infos, explanation, height } = now;
  const beside = (file: string) => new URL(file, location.href).href;
  const link = beside('embed.html') + getSearch(now);
  const attributes = listed(Object.entries(valuesByKey(infos, explanation, 'attribute')).map(attributeOf));
  const props = listed(jsxProps(infos, explanation));
  return [
    { label: 'Link', hint: 'Shows it on a page of its own', code: link },
    {
      label: 'Iframe',
      hint: 'For a site builder or a blog',
      code: `<iframe src=${quoted(link)} title="${name}" width="100%" height="${height}" style="border: 0"></iframe>`,
    },
    {
      label: 'Element',
      hint: 'For any HTML page. It fits its own height',
      code: `<script src=${quoted(beside('element.js'))} defer></script>\n<${tag}${attributes}></${tag}>`,
    },
    { label: 'JSX', hint: 'For a React app', code: `<${name}${props}${props.endsWith('\n') ? '' : ' '}/>` },
  ];
}

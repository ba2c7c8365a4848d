// The four ways to put the component, as it is now, on another page.
import { type Explanation, type SettingInfo, toQuery } from '@unmarshal/core';
import { jsxProps, valuesByKey } from '@unmarshal/core/internal';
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

export function snippetsOf({ schema, name, tag, infos, explanation, height }: Now): SnippetProps[] {
  const beside = (file: string) => new URL(file, location.href).href;
  const query = toQuery(schema, explanation.config);
  const link = beside('embed.html') + (query && `?${query}`);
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

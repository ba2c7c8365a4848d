import { markdownOf } from '@unmarshal/core/internal';

/**
 * What GFM or MDX could take for markup. An `_` inside a word cannot, and stays readable. Addresses are broken up
 * because an automatic link would swallow the backslashes inside it.
 */
const MARKUP = /[\\`*{}[\]<>|~&$#@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;

const escaped = (value: string): string => value.replace(MARKUP, '\\$&').replace(/\r\n?|\n/g, '<br />');

const keepEdges = (markdown: string): string => markdown.replace(/^\s|\s$/g, (space) => `&#${space.charCodeAt(0)};`);

/** Text for one table cell or heading, which GFM and MDX both show as it is. */
export const text = (value: string): string => keepEdges(escaped(value));

/** No automatic link starts inside another, and these marks mean nothing there. */
const label = (value: string): string =>
  escaped(value).replace(/\\(.)/g, (pair, mark) => (':.#@'.includes(mark) ? mark : pair));

/** A description: text, in which links stay links. */
export const prose = (value: string): string =>
  keepEdges(markdownOf(value, (part, isLabel) => (isLabel ? label(part) : escaped(part))));

/** A code span, or plain text where a span in a table could not hold the value. */
export function code(value: string): string {
  return /^$|^\s|\s$|[`\\\r\n]/.test(value) ? text(value) : `\`${value.replaceAll('|', '\\|')}\``;
}

/** Text for a line of its own, whose start could also open a list, a rule or, in MDX, an import or export. */
export function paragraph(value: string): string {
  return prose(value.trim())
    .replace(/^[-+]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2')
    .replace(/^(?=import|export)./, (letter) => `&#${letter.charCodeAt(0)};`);
}

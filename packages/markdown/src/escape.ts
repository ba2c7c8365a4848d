/**
 * What GFM or MDX could take for markup. An `_` inside a word cannot, and stays readable. Addresses are broken up
 * because an automatic link would swallow the backslashes inside it.
 */
const MARKUP = /[\\`*{}[\]<>|~&$#@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;

/** Text for one table cell or heading, which GFM and MDX both show as it is. */
export function text(value: string): string {
  return value
    .replace(MARKUP, '\\$&')
    .replace(/\r\n?|\n/g, '<br />')
    .replace(/^\s|\s$/g, (space) => `&#${space.charCodeAt(0)};`);
}

/** A code span, or plain text where a span in a table could not hold the value. */
export function code(value: string): string {
  return /^$|^\s|\s$|[`|\\\r\n]/.test(value) ? text(value) : `\`${value}\``;
}

/** Text for a line of its own, whose start could also open a list, a rule or, in MDX, an import or export. */
export function paragraph(value: string): string {
  return text(value.trim())
    .replace(/^[-+]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2')
    .replace(/^(?=import|export)./, (letter) => `&#${letter.charCodeAt(0)};`);
}

/**
 * What GFM or MDX could take for markup. An `_` inside a word cannot, and stays readable. Addresses are broken up
 * because an automatic link would swallow the backslashes inside it.
 */
const MARKUP = /[\\`*{}[\]<>|~&$#@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;

const escaped = (value: string): string => value.replace(MARKUP, '\\$&').replace(/\r\n?|\n/g, '<br />');

const keepEdges = (markdown: string): string => markdown.replace(/^\s|\s$/g, (space) => `&#${space.charCodeAt(0)};`);

/** Text for one table cell or heading, which GFM and MDX both show as it is. */
export const text = (value: string): string => keepEdges(escaped(value));

const CHARACTER = /[^\s\p{Cc}<>()[\]\\`"]/u.source;
/** Brackets belong to an address only in pairs. */
const REST = `(?:${CHARACTER}|\\(${CHARACTER}*\\)|\\[${CHARACTER}*\\])+`;
/** `[label](address)`, or a bare web address without the punctuation after it. */
const LINK = new RegExp(
  `\\[([^[\\]\\r\\n]+)\\]\\(((?:https?://|mailto:|\\.{0,2}/|#)${REST})\\)|\\bhttps?://${REST}(?<![.,:;!?'*])`,
  'giu',
);

/** MDX has no `<address>`, and the end of a bare one is guessed, so every link is written in full. */
function link(label: string, address: string): string {
  const target = address.replaceAll('|', '%7C').replace(/&(?=#?\w+;)/g, '&amp;');
  // No automatic link starts inside another, and these marks mean nothing there.
  return `[${escaped(label).replace(/\\(.)/g, (pair, mark) => (':.#@'.includes(mark) ? mark : pair))}](${target})`;
}

/** A description: text, in which links stay links. */
export function prose(value: string): string {
  let markdown = '';
  let end = 0;
  for (const { 0: whole, 1: label = whole, 2: address = whole, index } of value.matchAll(LINK)) {
    // After `!`, a link would be an image.
    markdown += escaped(value.slice(end, index)).replace(/!$/, '\\!') + link(label, address);
    end = index + whole.length;
  }
  return keepEdges(markdown + escaped(value.slice(end)));
}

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

const CHARACTER = /[^\s\p{Cc}<>()[\]\\`"]/u.source;
/** Brackets belong to an address only in pairs. */
const REST = `(?:${CHARACTER}|\\(${CHARACTER}*\\)|\\[${CHARACTER}*\\])+`;
/** `[label](address)`, or a bare web address without the punctuation after it. */
const LINK = `\\[([^[\\]\\r\\n]+)\\]\\(((?:https?://|mailto:|\\.{0,2}/|#)${REST})\\)|\\bhttps?://${REST}(?<![.,:;!?'*])`;

/** A description as Markdown. Its links stay links, and each piece of text, a link's label too, goes through `escapeText`. */
export function markdownOf(description: string, escapeText: (text: string, isLabel: boolean) => string): string {
  let markdown = '';
  let end = 0;
  for (const { 0: whole, 1: label = whole, 2: address = whole, index } of description.matchAll(
    new RegExp(LINK, 'giu'),
  )) {
    // After `!`, a link would be an image.
    const before = escapeText(description.slice(end, index), false).replace(/(?<!\\)((?:\\\\)*)!$/, '$1\\!');
    const target = address.replaceAll('|', '%7C').replace(/&(?=#?\w+;)/g, '&amp;');
    // MDX has no `<address>`, and the end of a bare one is guessed, so every link is written in full.
    markdown += `${before}[${escapeText(label, true)}](${target})`;
    end = index + whole.length;
  }
  return markdown + escapeText(description.slice(end), false);
}

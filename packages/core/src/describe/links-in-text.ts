const CHARACTER = /[^\s\p{Cc}<>()[\]\\`"]/u.source;
/** Brackets count as part of a URL only when they are balanced. */
const URL_BODY = `(?:${CHARACTER}|\\(${CHARACTER}*\\)|\\[${CHARACTER}*\\])+`;
/** Matches `[label](url)`, or a bare http(s) URL without its trailing punctuation. */
const LINK = `\\[([^[\\]\\r\\n]+)\\]\\(((?:https?://|mailto:|\\.{0,2}/|#)${URL_BODY})\\)|\\bhttps?://${URL_BODY}(?<![.,:;!?'*])`;

/**
 * Converts a description to Markdown. Links are preserved. All text, including link labels, is passed to `escapeText`.
 */
export function markdownOf(description: string, escapeText: (text: string, isLabel: boolean) => string): string {
  let markdown = '';
  let end = 0;
  for (const { 0: whole, 1: label = whole, 2: url = whole, index } of description.matchAll(new RegExp(LINK, 'giu'))) {
    // Escape a `!` before a link, which would otherwise turn the link into an image.
    const before = escapeText(description.slice(end, index), false).replace(/(?<!\\)((?:\\\\)*)!$/, '$1\\!');
    const target = url.replaceAll('|', '%7C').replace(/&(?=#?\w+;)/g, '&amp;');
    // Always write `[label](url)`: MDX does not support `<url>`, and renderers have to guess where a bare URL ends.
    markdown += `${before}[${escapeText(label, true)}](${target})`;
    end = index + whole.length;
  }
  return markdown + escapeText(description.slice(end), false);
}

import { ts } from '@ts-morph/common';
import type { Docs } from './model.js';

export interface Comment extends Docs {
  /** The whole description. */
  text: string;
  /** The text of `@default` or `@defaultValue`. */
  defaultText: string | undefined;
  isInternal: boolean;
}

const MAX_LENGTH = 160;
/** The end of a sentence, other than the dot of an abbreviation. */
const SENTENCE_END = /(?<=[.!?])(?<!\b(?:e\.g|i\.e|eg|ie|etc|vs|approx|incl)\.)\s(?=[\p{Lu}`*_])/u;

function textOf(comment: ts.JSDoc['comment'] = ''): string {
  if (typeof comment === 'string') return comment;
  const linkText = ({ name, text }: ts.JSDocLink | ts.JSDocLinkCode | ts.JSDocLinkPlain) => {
    const [target, ...label] = `${name?.getText() ?? ''}${/^[^\w\s]/.test(text) ? '' : ' '}${text}`
      .trim()
      .split(/[\s|]+/);
    return label.join(' ') || target;
  };
  return comment.map((part) => (ts.isJSDocLinkLike(part) ? linkText(part) : part.text)).join('');
}

/** Returns the first sentence on one line, with Markdown links reduced to their text. */
function summarize(text: string): string | undefined {
  const [paragraph = ''] = text.trim().split(/\n\s*(?:\n|[-*] |```)/);
  const line = paragraph.replace(/\s+/g, ' ').replace(/\[([^[\]]+)\]\([^()\s]+\)/g, '$1');
  const [sentence = ''] = line.split(SENTENCE_END);
  if (sentence.length <= MAX_LENGTH) return sentence.trim().replace(/:$/, '.') || undefined;
  const start = [...sentence].slice(0, MAX_LENGTH).join('');
  return `${start.replace(/[\s,;:]+\S*$/, '')}…`;
}

/** Reads the doc comments of a prop's declarations. */
export function readComment(declarations: readonly ts.Declaration[]): Comment {
  const comments = declarations.flatMap((declaration) => ts.getJSDocCommentsAndTags(declaration));
  // In JavaScript, the declaration is itself a `@property` or `@param` tag.
  const described = [...comments.filter(ts.isJSDoc), ...declarations.filter(ts.isJSDocPropertyLikeTag)];
  const tags = declarations.flatMap((declaration) => ts.getJSDocTags(declaration));
  const tagText = (...names: string[]) => {
    const tag = tags.find(({ tagName }) => names.includes(tagName.text));
    return tag && textOf(tag.comment).trim();
  };
  const text = described.map(({ comment }) => textOf(comment)).find(Boolean) ?? tagText('description', 'desc') ?? '';
  const deprecation = tagText('deprecated');
  return {
    text,
    description: summarize(text),
    deprecated: deprecation === undefined ? undefined : (summarize(deprecation) ?? true),
    defaultText: tagText('default', 'defaultValue'),
    isInternal: tagText('internal', 'private', 'ignore', 'hidden') !== undefined,
  };
}

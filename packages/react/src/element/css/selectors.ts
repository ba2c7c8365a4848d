// Rewrites the selectors that name the root of a page. All text here has its literals masked.
import { splitCompounds, splitList } from './parse.js';

const END = String.raw`(?![\w\u0080-\uFFFF-])`;
const NAME = String.raw`[\w\u0080-\uFFFF-]+`;
const ARGUMENTS = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
const ATTRIBUTE = String.raw`\[[^\]]*\]`;

/** Also matches the parts in which `html` or `body` is no tag name, so that those can be skipped. */
const PAGE_TAG = new RegExp(String.raw`${ATTRIBUTE}|::[\w-]+\([^)]*\)|(?<![^\s>+~,(])(html|body)${END}`, 'gi');
const ROOT = new RegExp(`:root${END}((?:[.#]${NAME}|${ATTRIBUTE}|:(?!before|after)${NAME}(?:${ARGUMENTS})?)*)`, 'gi');
const ROOT_OR_HOST = new RegExp(String.raw`:(?:root|host(?!\())${END}`, 'gi');

/** Stands for `:root`, and has the same specificity. */
export const ROOT_ATTRIBUTE = 'data-unmarshal-root';

export const hasPageTag = (selector: string): boolean => [...selector.matchAll(PAGE_TAG)].some(([, tag]) => tag);

/** Converts `:root:not(.dark)` to `:host(:not(.dark))`. */
export const rootToHost = (selector: string): string =>
  selector.replace(ROOT, (_, conditions) => (conditions ? `:host(${conditions})` : ':host'));

/** Points `html`, `body` and `:root` at their stand-ins. Outside a shadow root, `:host` means `:root`. */
export const toStandIns = (selector: string, isInShadow: boolean): string =>
  selector
    .replace(PAGE_TAG, (text, tag) => (tag ? `unmarshal-${tag.toLowerCase()}` : text))
    .replace(ROOT_OR_HOST, (text) => (isInShadow && text === ':host' ? text : `[${ROOT_ATTRIBUTE}]`));

/** Whether a selector that `toStandIns` returned selects the stand-in for `html` itself. */
export const selectsRoot = (selectors: string): boolean =>
  splitList(selectors).some((selector) => {
    const subject = splitCompounds(selector).at(-1) ?? '';
    return subject.includes('unmarshal-html') || subject.includes(ROOT_ATTRIBUTE);
  });

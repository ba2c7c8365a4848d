import { adoptStyles, rootOf } from '../adopt-styles.js';

/** Gives an element its component's styles, in its shadow root or else beside it. It is a block unless a page says otherwise. */
export function styleElement(element: HTMLElement, shadow: ShadowRoot | undefined, styles = ''): void {
  if (!shadow) {
    const root = rootOf(element);
    const tag = element.localName.replaceAll('.', '\\.');
    adoptStyles(root, `:where(${tag}:not([hidden])) { display: block }`);
    if (styles) adoptStyles(root, styles);
    return;
  }
  adoptStyles(shadow, ':host(:not([hidden])) { display: block }');
  // Variables are usually declared on `:root`, which a shadow root does not have.
  const sheet = adoptStyles(shadow, styles.replace(/:root(?=\s*[,{])/g, ':host'));
  // A browser takes these from the document alone.
  const global = Array.from(sheet?.cssRules ?? [], ({ cssText }) => cssText).filter((rule) =>
    /^@(font-face|property)/.test(rule),
  );
  if (global.length > 0) adoptStyles(element.ownerDocument, global.join('\n'));
}

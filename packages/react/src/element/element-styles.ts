import { adoptStyles, rootOf } from '../adopt-styles.js';

/**
 * Adds the component's styles to the element's shadow root, or else to the root that contains the element. The element
 * is `display: block` unless the page overrides that.
 */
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
  // Browsers ignore `@font-face` and `@property` inside a shadow root.
  const global = Array.from(sheet?.cssRules ?? [], ({ cssText }) => cssText).filter((rule) =>
    /^@(font-face|property)/.test(rule),
  );
  if (global.length > 0) adoptStyles(element.ownerDocument, global.join('\n'));
}

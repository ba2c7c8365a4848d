'use client';
// The three places in which an element can render: a shadow root, a scoped part of the page, or the element itself.
import type { ReactElement, ReactNode } from 'react';
import { createRoot, type Root, type RootOptions } from 'react-dom/client';
import { adoptStyles, rootOf } from '../adopt-styles.js';
import { copyContent, getContent } from './content.js';
import type { ElementStyles } from './element-styles.js';
import { PageContent } from './page.js';
import { PortalOwnerContext } from './portal.js';
import { trackFocus, watchContains, withSlotsAsTargets } from './shadow-events.js';

export interface Surface {
  /** Called whenever the element is connected. */
  addStyles(): void;
  createRoot(options: RootOptions): Root;
  /** Wraps the component in what its styles need. */
  wrap?(component: ReactElement): ReactElement;
  /** Returns the element's content as `children`, or `undefined` if there is none. */
  getChildren?(): ReactNode;
  /** Returns the node that `element.focus()` should focus, if that is not the element. */
  getFocusTarget?(): HTMLElement | undefined;
}

/** Any rule of the page wins over `:host`, even one in a layer. */
const BLOCK = ':host(:not([hidden])) { display: block }';

const SLOT = <slot />;

/** Attaches a hidden shadow root for `:host` rules. It shows the element's children that are in the slot `name`. */
function attachSlot(element: HTMLElement, name: string): ShadowRoot {
  const shadow = element.attachShadow({ mode: 'closed' });
  shadow.append(Object.assign(element.ownerDocument.createElement('slot'), { name }));
  return shadow;
}

export function createPlainSurface(element: HTMLElement, css: string): Surface {
  const shadow = attachSlot(element, '');
  return {
    addStyles() {
      adoptStyles(shadow, BLOCK);
      if (css) adoptStyles(rootOf(element), css);
    },
    createRoot: (options) => createRoot(element, options),
  };
}

export function createShadowSurface(element: HTMLElement, styles: ElementStyles, onContentChange: () => void): Surface {
  const { isIsolated } = styles;
  const owner = { element, styles };
  const shadow = element.attachShadow({ mode: 'open' });
  const page = isIsolated ? shadow.appendChild(element.ownerDocument.createElement('unmarshal-page')) : undefined;
  const container = page ?? shadow;
  new MutationObserver(onContentChange).observe(element, { childList: true, characterData: true, subtree: true });
  return {
    addStyles() {
      adoptStyles(shadow, BLOCK);
      styles.adopt(shadow, 'host');
      styles.adopt(shadow, 'shadow');
      styles.adopt(element.ownerDocument, 'global');
    },
    createRoot(options) {
      const root = withSlotsAsTargets(container, element, () => createRoot(container, options));
      const stop = watchContains(shadow);
      return {
        render: (children) => root.render(children),
        unmount() {
          stop();
          root.unmount();
        },
      };
    },
    wrap: (component) => (
      <PortalOwnerContext.Provider value={owner}>
        {page ? (
          <PageContent styles={styles} isInShadow>
            {component}
          </PageContent>
        ) : (
          component
        )}
      </PortalOwnerContext.Provider>
    ),
    getChildren: () => (getContent(element, container).length > 0 ? SLOT : undefined),
    getFocusTarget: trackFocus(shadow),
  };
}

export function createScopedSurface(element: HTMLElement, styles: ElementStyles, onContentChange: () => void): Surface {
  const owner = { element, styles };
  const page = element.ownerDocument.createElement('unmarshal-page');
  page.dataset.tag = element.localName;
  // Only the page has this slot, so the element's own content is not shown.
  page.slot = 'unmarshal-page';
  const shadow = attachSlot(element, page.slot);
  let children: ReactNode;

  function readContent(): void {
    // Setting the element's `textContent` removes the page too.
    if (page.parentNode !== element) element.append(page);
    const nodes = getContent(element, page);
    children = nodes.length > 0 ? copyContent(nodes) : undefined;
  }

  new MutationObserver((records) => {
    // A node that the component has removed since is in neither the page nor the element.
    if (!records.some(({ target }) => element.contains(target) && !page.contains(target))) return;
    if (records.every(({ type, target }) => type === 'attributes' && target === element)) return;
    readContent();
    onContentChange();
  }).observe(element, { childList: true, characterData: true, attributes: true, subtree: true });

  return {
    addStyles() {
      adoptStyles(shadow, BLOCK);
      styles.adopt(shadow, 'host');
      styles.adopt(rootOf(element), 'scoped');
      styles.adopt(element.ownerDocument, 'global');
    },
    createRoot(options) {
      readContent();
      return createRoot(page, options);
    },
    wrap: (component) => (
      <PortalOwnerContext.Provider value={owner}>
        <PageContent styles={styles} isInShadow={false}>
          {component}
        </PageContent>
      </PortalOwnerContext.Provider>
    ),
    getChildren: () => children,
  };
}

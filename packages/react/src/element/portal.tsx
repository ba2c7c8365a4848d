'use client';
import {
  type Context,
  createContext,
  createElement,
  type ReactNode,
  type ReactPortal,
  useContext,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { createPortal as createDomPortal } from 'react-dom';
import type { ElementStyles } from './element-styles.js';
import { PageContent } from './page.js';

export interface PortalOwner {
  element: HTMLElement;
  styles: ElementStyles;
}

/** The nearest element, if its styles do not apply to the whole page. */
export const PortalOwnerContext: Context<PortalOwner | undefined> = /* @__PURE__ */ createContext<
  PortalOwner | undefined
>(undefined);

type Container = Element | DocumentFragment;

/** Whether a container is part of the host page. Some libraries attach theirs only after they have rendered into it. */
function isOnHostPage(container: Container, { ownerDocument }: Element): boolean {
  if (!(container instanceof HTMLElement) || container.closest('unmarshal-page')) return false;
  return !container.isConnected || ownerDocument.body.contains(container);
}

/**
 * A modal hides the other children of `body` from screen readers. MUI expects to be such a child itself, and so hides
 * the page that it is in. Returns a function that stops watching.
 */
function keepFocusExposed(page: HTMLElement): () => void {
  const expose = () => page.contains(page.ownerDocument.activeElement) && page.removeAttribute('aria-hidden');
  const observer = new MutationObserver(expose);
  observer.observe(page, { attributeFilter: ['aria-hidden'] });
  page.addEventListener('focusin', expose);
  return () => {
    observer.disconnect();
    page.removeEventListener('focusin', expose);
  };
}

function PortalPage({ element, styles, children }: PortalOwner & { children: ReactNode }): ReactNode {
  const ref = useRef<HTMLElement>(null);
  // The children measure themselves in their layout effects, so they need the styles before those.
  useInsertionEffect(() => styles.adopt(element.ownerDocument, 'scoped'), [element, styles]);
  useLayoutEffect(() => {
    const page = ref.current as HTMLElement;
    const computed = getComputedStyle(element);
    for (const name of styles.getOverrides()) page.style.setProperty(name, computed.getPropertyValue(name));
    return keepFocusExposed(page);
  }, [element, styles]);
  return createElement(
    'unmarshal-page',
    { ref, 'data-tag': element.localName, 'data-portal': '' },
    <PageContent styles={styles} isInShadow={false}>
      {children}
    </PageContent>,
  );
}

function PortalContent({ container, children }: { container: Container; children: ReactNode }): ReactNode {
  const owner = useContext(PortalOwnerContext);
  const [needsPage] = useState(() => !!owner && isOnHostPage(container, owner.element));
  return owner && needsPage ? <PortalPage {...owner}>{children}</PortalPage> : children;
}

/**
 * Works like `createPortal` from react-dom. Inside an element, content that goes to the host page takes the element's
 * `styles` with it. It stays outside any shadow root, where a dialog's focus trap would not work.
 *
 * @example
 * createPortal(<div className="dialog" />, document.body)
 */
export function createPortal(children: ReactNode, container: Container, key?: string | null): ReactPortal {
  return createDomPortal(<PortalContent container={container}>{children}</PortalContent>, container, key);
}

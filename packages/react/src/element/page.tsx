'use client';
// A component's CSS expects a page. Three elements stand in for one: `unmarshal-page` cuts off the host page's styles,
// and inside it `unmarshal-html` and `unmarshal-body` receive the rules for `html` and `body`.
import { createElement, type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import { watchRem } from './css/runtime-rem.js';
import { ROOT_ATTRIBUTE } from './css/selectors.js';
import type { ElementStyles } from './element-styles.js';

interface PageContentProps {
  styles: ElementStyles;
  isInShadow: boolean;
  children: ReactNode;
}

/** The content of an `unmarshal-page`. */
export function PageContent({ styles, isInShadow, children }: PageContentProps): ReactElement {
  const ref = useRef<Element>(null);
  useLayoutEffect(() => {
    const page = ref.current?.parentElement as Element;
    if (!isInShadow) styles.excludePageRules(page);
    return styles.isIsolated ? watchRem(page) : undefined;
  }, [styles, isInShadow]);
  return createElement(
    'unmarshal-html',
    { ref, [ROOT_ATTRIBUTE]: '' },
    createElement('unmarshal-body', null, children),
  );
}

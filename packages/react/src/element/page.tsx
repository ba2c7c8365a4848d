'use client';
// A component's CSS expects a page. Three elements stand in for one: `unmarshal-page` cuts off the host page's styles,
// and inside it `unmarshal-html` and `unmarshal-body` receive the rules for `html` and `body`.
import { createElement, type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import { excludePageRules } from './css/page-rules.js';
import { watchRem } from './css/runtime-rem.js';
import { ROOT_ATTRIBUTE } from './css/selectors.js';

interface PageContentProps {
  isIsolated: boolean;
  isInShadow: boolean;
  children: ReactNode;
}

/** The content of an `unmarshal-page`. */
export function PageContent({ isIsolated, isInShadow, children }: PageContentProps): ReactElement {
  const ref = useRef<Element>(null);
  useLayoutEffect(() => {
    const page = ref.current?.parentElement as Element;
    if (!isInShadow) excludePageRules(page);
    return isIsolated ? watchRem(page) : undefined;
  }, [isIsolated, isInShadow]);
  return createElement(
    'unmarshal-html',
    { ref, [ROOT_ATTRIBUTE]: '' },
    createElement('unmarshal-body', null, children),
  );
}

'use client';
import { type RefObject, useState } from 'react';
import { useBeforePaint } from '../use-before-paint.js';

/** Returns an element and its ancestors, including those outside its shadow root. */
function getAncestors(element: Element | null | undefined): Element[] {
  if (!element) return [];
  return [element, ...getAncestors(element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host)];
}

function isSupported(locale: string | undefined): boolean {
  try {
    return !!locale && Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    // The text is not a language tag.
    return false;
  }
}

/** Returns the preferred locale, or else the nearest `lang`. A locale that the browser does not know is ignored. */
export function useLocale(element: RefObject<Element | null>, preferred: string | undefined): string | undefined {
  const [lang, setLang] = useState<string>();
  useBeforePaint(() => {
    const ancestors = getAncestors(element.current);
    const update = () => setLang(ancestors.find((one) => one.hasAttribute('lang'))?.getAttribute('lang') ?? undefined);
    const observer = new MutationObserver(update);
    for (const ancestor of ancestors) observer.observe(ancestor, { attributeFilter: ['lang'] });
    update();
    return () => observer.disconnect();
  }, [element]);
  return [preferred, lang].map((tag) => tag?.replaceAll('_', '-')).find(isSupported);
}

'use client';
import { useContext, useEffect, useRef, useState } from 'react';
import { StoreContext } from '../context.js';
import type { ConfigObserver } from '../observer.js';
import type { ProviderStore } from '../provider-store.js';
import { getMountedObservers, getTarget, type Target } from './observers.js';
import { createPage, EMPTY_PAGE, getFailingNames, getSchemaKey, type Page } from './page.js';

/** The hooks announce nothing, since that would cost every render of every component. So the inspector checks them. */
const CHECK_INTERVAL_MS = 150;

/** Returns a function that gives a new page if anything has changed. Otherwise it only compares references. */
function createCheck(anchor: Node, store: ProviderStore | undefined): (page: Page) => Page {
  const lastSeen = new WeakMap<ConfigObserver, { target: Target; schemaKey: string; round: number }>();
  let round = 0;
  let lastCount = -1;
  let lastPathname = '';
  let lastFailing = '';

  return (page) => {
    const mounted = getMountedObservers(store);
    const observers = [...mounted.listed, ...mounted.others];
    let needsGrouping = observers.length !== lastCount || location.pathname !== lastPathname;
    let hasNewArgs = false;
    for (const observer of observers) {
      const last = lastSeen.get(observer);
      const target = getTarget(observer);
      const schemaKey = target === last?.target ? last.schemaKey : getSchemaKey(observer);
      hasNewArgs ||= target !== last?.target;
      needsGrouping ||= last?.round !== round || schemaKey !== last.schemaKey;
      lastSeen.set(observer, { target, schemaKey, round: round + 1 });
    }
    round++;
    lastCount = observers.length;
    lastPathname = location.pathname;
    if (needsGrouping) return createPage(anchor, mounted, page);
    const failing = getFailingNames(page).join();
    const hasChanged = hasNewArgs || failing !== lastFailing;
    lastFailing = failing;
    return hasChanged ? { ...page } : page;
  };
}

/** Returns the components on the page, and re-renders when they or their props change. Without `anchor`, it is idle. */
export function usePage(anchor: Node | null): Page {
  const store = useContext(StoreContext);
  const [page, setPage] = useState(EMPTY_PAGE);
  const latest = useRef(page);

  useEffect(() => {
    if (!anchor) return undefined;
    const check = createCheck(anchor, store);
    function update(): void {
      const next = check(latest.current);
      if (next !== latest.current) setPage(next);
      latest.current = next;
    }
    update();
    const timer = setInterval(update, CHECK_INTERVAL_MS);
    return () => clearInterval(timer);
  }, [anchor, store]);

  return page;
}

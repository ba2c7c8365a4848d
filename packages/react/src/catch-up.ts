// A lookup's change reaches components as ordinary state updates, and React does not interrupt a transition for those.
// So a transition can commit a new value while the components outside it still wait for their update. This module
// re-renders the waiting components before the browser paints.
import { sharedInternal } from '@unmarshal/core/internal';

interface CatchUp {
  /** The observers whose value has changed, but whose component has not rendered since. */
  outdated: Set<{ rerender(): void }>;
  isRequested: boolean;
}

const catchUp = /* @__PURE__ */ sharedInternal<CatchUp>('catch-up', {
  outdated: /* @__PURE__ */ new Set(),
  isRequested: false,
});

export const outdatedObservers: CatchUp['outdated'] = catchUp.outdated;

/** Call this just before a commit. The request expires if no commit follows, as when the render has suspended. */
export function requestCatchUp(): void {
  if (catchUp.isRequested || catchUp.outdated.size === 0) return;
  catchUp.isRequested = true;
  queueMicrotask(() => {
    catchUp.isRequested = false;
  });
}

/** Call this in a layout effect, where React applies state updates synchronously. */
export function finishCatchUp(): void {
  if (!catchUp.isRequested) return;
  catchUp.isRequested = false;
  for (const observer of catchUp.outdated) observer.rerender();
}

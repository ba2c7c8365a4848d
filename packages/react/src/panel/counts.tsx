'use client';
import type { ReactElement } from 'react';
import { usePanel } from './panel-context.js';

/** What a folded part would otherwise hide. */
export function Counts({ changed = 0, toCheck }: { changed?: number; toCheck: number }): ReactElement {
  const { words } = usePanel();
  return (
    <>
      {toCheck > 0 && (
        <span dir="auto" className="um-count um-warning">
          {words.toCheck(toCheck)}
        </span>
      )}
      {changed > 0 && (
        <span dir="auto" className="um-count">
          {words.changed(changed)}
        </span>
      )}
    </>
  );
}

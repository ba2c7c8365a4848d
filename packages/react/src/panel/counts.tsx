'use client';
import type { ReactElement } from 'react';
import { usePanel } from './panel-context.js';

/** Badges that count the changes and issues inside a collapsed section or card. */
export function Counts({ changed = 0, toCheck }: { changed?: number; toCheck: number }): ReactElement {
  const { messages } = usePanel();
  return (
    <>
      {toCheck > 0 && (
        <span dir="auto" className="um-count um-warning">
          {messages.toCheck(toCheck)}
        </span>
      )}
      {changed > 0 && (
        <span dir="auto" className="um-count">
          {messages.changed(changed)}
        </span>
      )}
    </>
  );
}

'use client';
import type { LinkFix } from '@unmarshal/core/internal';
import type { MouseEvent, ReactElement } from 'react';
import { ignoreDoubleClick } from './clicks.js';
import { usePanel } from './panel-context.js';
import type { Notice } from './row-issues.js';
import { INPUT } from './use-focus.js';

function FixButtons({ fixes }: { fixes: LinkFix[] }): ReactElement {
  const { messages, editor } = usePanel();
  function getLabel(fix: LinkFix): string | undefined {
    if (fix.action === 'rename') return messages.changeKeyTo?.(fix.newKey);
    return fix.action === 'correct' ? messages.fixLink : messages.removeFromLink;
  }
  function apply(fix: LinkFix, { currentTarget, detail }: MouseEvent) {
    ignoreDoubleClick();
    // The button is about to unmount, so a keyboard user's focus moves to the nearest input.
    if (detail === 0) currentTarget.closest('.um-row, .um-head')?.querySelector<HTMLElement>(INPUT)?.focus();
    editor.fixLink(fix);
  }
  return (
    <div className="um-fixes">
      {fixes.map((fix) => (
        <button key={getLabel(fix)} type="button" className="um-button" onClick={(event) => apply(fix, event)}>
          {getLabel(fix)}
        </button>
      ))}
    </div>
  );
}

/** The live region stays mounted while it is empty, so screen readers announce new messages. */
export function Notices({ id, notices }: { id?: string; notices: Notice[] }): ReactElement {
  return (
    <div id={id} aria-live="polite">
      {notices.map(({ severity, message, fixes = [] }) => (
        <div key={message}>
          <p dir="auto" className={`um-message um-${severity}`}>
            {message}
          </p>
          {fixes.length > 0 && <FixButtons fixes={fixes} />}
        </div>
      ))}
    </div>
  );
}

import type { ReactElement } from 'react';
import type { Notice } from './row-issues.js';

/** The live region stays mounted while it is empty, so screen readers announce new messages. */
export function Notices({ id, notices }: { id?: string; notices: Notice[] }): ReactElement {
  return (
    <div id={id} aria-live="polite">
      {notices.map(({ severity, message }) => (
        <p key={message} dir="auto" className={`um-message um-${severity}`}>
          {message}
        </p>
      ))}
    </div>
  );
}

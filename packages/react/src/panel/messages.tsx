import type { ReactElement } from 'react';
import type { Message } from './row-issues.js';

/** The region stays in the page while it is empty, so that screen readers announce what arrives. */
export function Messages({ id, issues }: { id?: string; issues: Message[] }): ReactElement {
  return (
    <div id={id} aria-live="polite">
      {issues.map(({ severity, message }) => (
        <p key={message} className={`um-message um-${severity}`}>
          {message}
        </p>
      ))}
    </div>
  );
}

import type { ReactElement } from 'react';
import type { RowState } from './row-state.js';

/** The region stays in the page while it is empty, so that screen readers announce what arrives. */
export function Messages({ id, issues }: { id?: string; issues: RowState['issues'] }): ReactElement {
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

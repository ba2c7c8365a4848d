import type { ReactElement, ReactNode } from 'react';
import type { PanelMessages } from '../messages.js';
import { Notices } from '../notices.js';
import type { Saving } from './use-save.js';

interface SaveBarProps {
  /** Without it, there is no Save button. */
  saving: Saving | undefined;
  messages: PanelMessages;
  /** Shown after the status of the save, such as "Copied". */
  otherStatus?: string | undefined;
  /** The buttons that follow Save. */
  children?: ReactNode;
}

/** A line with the Save button and its status. A failure is shown below it. */
export function SaveBar({ saving, messages, otherStatus, children }: SaveBarProps): ReactElement {
  const { status, cause = '' } = saving ?? {};
  return (
    <>
      <div className="um-line">
        {saving && (
          <button
            type="button"
            className="um-button um-primary"
            aria-disabled={status === 'saving'}
            onClick={saving.save}
          >
            {messages.save}
          </button>
        )}
        {children}
        <span role="status" className="um-quiet">
          {[status && status !== 'failed' && messages[status], otherStatus].filter(Boolean).join(' · ')}
        </span>
      </div>
      <Notices notices={status === 'failed' ? [{ severity: 'error', message: messages.saveFailed(cause) }] : []} />
    </>
  );
}

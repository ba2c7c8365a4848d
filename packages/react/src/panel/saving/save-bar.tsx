import type { ReactElement, ReactNode } from 'react';
import { ENGLISH_SAVING, type PanelMessages } from '../messages.js';
import { Notices } from '../notices.js';
import type { Notice } from '../row-issues.js';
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

function describe({ status, unsaved }: Saving, given: PanelMessages): { text?: string; notice?: Notice } {
  const messages = { ...ENGLISH_SAVING, ...given };
  const fail = (cause: string) => ({ notice: { severity: 'error' as const, message: messages.saveFailed(cause) } });
  switch (status.kind) {
    case 'idle':
      return unsaved > 0 ? { text: messages.toSave(unsaved) } : {};
    case 'saving':
    case 'saved':
      return { text: messages[status.kind] };
    case 'nothing':
      return { text: messages.nothingToSave };
    case 'partly':
      return { notice: { severity: 'warning', message: messages.notAllSaved } };
    case 'timeout':
      return fail(messages.noAnswer);
    case 'moved':
      return fail(messages.listMoved);
    case 'failed':
      return fail(status.cause);
  }
}

/** A line with the Save button and its status. A problem is shown below it. */
export function SaveBar({ saving, messages, otherStatus, children }: SaveBarProps): ReactElement {
  const { text, notice } = saving ? describe(saving, messages) : {};
  const isSaving = saving?.status.kind === 'saving';
  return (
    <>
      <div className="um-line">
        {saving && (
          <button type="button" className="um-button um-primary" aria-disabled={isSaving} onClick={saving.save}>
            {messages.save}
          </button>
        )}
        {children}
        <span role="status" className="um-quiet">
          {[text, otherStatus].filter(Boolean).join(' · ')}
        </span>
      </div>
      {saving && <Notices notices={notice ? [notice] : []} />}
    </>
  );
}

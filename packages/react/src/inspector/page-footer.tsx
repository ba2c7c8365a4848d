'use client';
import type { ReactElement } from 'react';
import { CopyNotices, useCopy } from '../panel/copying.js';
import { SaveBar } from '../panel/saving/save-bar.js';
import type { Saving } from '../panel/saving/use-save.js';
import type { InspectorMessages } from './messages.js';

interface PageFooterProps {
  link: string;
  changeCount: number;
  saving: Saving | undefined;
  messages: InspectorMessages;
  onShowChanges(): void;
  onResetAll(): void;
}

/** The actions for the whole page. */
export function PageFooter(props: PageFooterProps): ReactElement {
  const { link, changeCount, saving, messages, onShowChanges, onResetAll } = props;
  const [copy, lastCopy] = useCopy(link);
  return (
    <div className="um-foot">
      <SaveBar saving={saving} messages={messages} otherStatus={lastCopy?.isDone ? messages.copied : undefined}>
        <button type="button" className={saving ? 'um-button' : 'um-button um-primary'} onClick={() => copy(link)}>
          {messages.copyLink}
        </button>
      </SaveBar>
      <div className="um-line um-more">
        <button type="button" onClick={onShowChanges}>
          {messages.changeCount(changeCount)}
        </button>
        <button type="button" onClick={onResetAll}>
          {messages.resetAll}
        </button>
      </div>
      <CopyNotices link={link} last={lastCopy} messages={messages} />
    </div>
  );
}

'use client';
import type { ReactElement } from 'react';
import { CopyNotices, useCopy } from '../panel/copying.js';
import { Notices } from '../panel/notices.js';
import { SaveBar } from '../panel/saving/save-bar.js';
import type { Saving } from '../panel/saving/use-save.js';
import { getComponentLabel, type InspectorMessages } from './messages.js';

interface PageFooterProps {
  link: string;
  changeCount: number;
  saving: Saving | undefined;
  leftOut: readonly string[];
  messages: InspectorMessages;
  onShowChanges(): void;
  onResetAll(): void;
}

/** The actions for the whole page. */
export function PageFooter(props: PageFooterProps): ReactElement {
  const { link, changeCount, saving, leftOut, messages, onShowChanges, onResetAll } = props;
  const [copy, lastCopy] = useCopy(link);
  const warnings = [...new Set(leftOut)].map((name) => messages.cannotSaveAbsent(getComponentLabel(name, messages)));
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
      {saving && <Notices notices={warnings.map((message) => ({ severity: 'warning', message }))} />}
      <CopyNotices link={link} last={lastCopy} messages={messages} />
    </div>
  );
}

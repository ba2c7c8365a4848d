'use client';
import type { ReactElement } from 'react';
import { CopyNotices, useCopy } from '../panel/copying.js';
import { Notices } from '../panel/notices.js';
import type { Notice } from '../panel/row-issues.js';
import { SaveBar } from '../panel/saving/save-bar.js';
import type { Saving } from '../panel/saving/use-save.js';
import { getComponentLabel, type InspectorMessages } from './messages.js';

interface PageFooterProps {
  link: string;
  /** The names of the components that throw with their changes. */
  failing: readonly string[];
  saving: Saving | undefined;
  leftOut: readonly string[];
  messages: InspectorMessages;
  onShowChanges(): void;
  onResetAll(): void;
}

/** The actions for the whole page. */
export function PageFooter(props: PageFooterProps): ReactElement {
  const { link, failing, saving, leftOut, messages, onShowChanges, onResetAll } = props;
  const [copy, lastCopy] = useCopy(link);
  const toLabels = (names: readonly string[]) => [...new Set(names.map((name) => getComponentLabel(name, messages)))];
  const notices = [
    ...toLabels(failing).map((label): Notice => ({ severity: 'error', message: messages.cannotRender(label) })),
    ...toLabels(saving ? leftOut : []).map(
      (label): Notice => ({ severity: 'warning', message: messages.cannotSaveAbsent(label) }),
    ),
  ];
  return (
    <div className="um-foot">
      <SaveBar saving={saving} messages={messages} otherStatus={lastCopy?.isDone ? messages.copied : undefined}>
        <button type="button" className={saving ? 'um-button' : 'um-button um-primary'} onClick={() => copy(link)}>
          {messages.copyLink}
        </button>
      </SaveBar>
      <div className="um-line um-more">
        <button type="button" onClick={onShowChanges}>
          {messages.showChanges}
        </button>
        <button type="button" onClick={onResetAll}>
          {messages.resetAll}
        </button>
      </div>
      <Notices notices={notices} />
      <CopyNotices link={link} last={lastCopy} messages={messages} />
    </div>
  );
}

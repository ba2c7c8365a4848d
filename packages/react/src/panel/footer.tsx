'use client';
import type { Explanation, SettingInfo } from '@unmarshal/core';
import { jsxProps, valuesByKey } from '@unmarshal/core/internal';
import type { ReactElement } from 'react';
import { CopyNotices, useCopy } from './copying.js';
import { ENGLISH_SAVING } from './messages.js';
import { usePanel } from './panel-context.js';
import { SaveBar } from './saving/save-bar.js';
import type { Saving } from './saving/use-save.js';

interface FooterProps {
  link: string;
  settings: SettingInfo[];
  explanation: Explanation<unknown>;
  saving: Saving | undefined;
  onResetAll(): void;
}

/** The Save, Copy and Reset buttons. If the clipboard is unavailable, the text is shown for manual copying. */
export function Footer({ link, settings, explanation, saving, onResetAll }: FooterProps): ReactElement {
  const { messages } = usePanel();
  const [copy, copying] = useCopy(link, explanation.config);
  const copied = copying?.text ? messages.copied : (messages.nothingToCopy ?? ENGLISH_SAVING.nothingToCopy);
  // Escaping `<` makes the JSON safe to paste into a page's `<script>`.
  const json = () => JSON.stringify(valuesByKey(settings, explanation, 'sdk'), null, 2).replaceAll('<', '\\u003c');

  return (
    <div className="um-foot">
      <SaveBar saving={saving} messages={messages} otherStatus={copying?.isDone ? copied : undefined}>
        <button type="button" className={saving ? 'um-button' : 'um-button um-primary'} onClick={() => copy(link)}>
          {messages.copyLink}
        </button>
      </SaveBar>
      <div className="um-line um-more">
        <button type="button" onClick={() => copy(jsxProps(settings, explanation).join('\n'))}>
          {messages.copyJsx}
        </button>
        <button type="button" onClick={() => copy(json())}>
          {messages.copyJson}
        </button>
        <button type="button" onClick={onResetAll}>
          {messages.resetAll}
        </button>
      </div>
      <CopyNotices link={link} last={copying} messages={messages} />
    </div>
  );
}

'use client';
import type { Explanation, SettingInfo } from '@unmarshal/core';
import { jsxProps, valuesByKey } from '@unmarshal/core/internal';
import { type ReactElement, useState } from 'react';
import { Notices } from './notices.js';
import { usePanel } from './panel-context.js';
import type { Notice } from './row-issues.js';
import { SaveBar } from './saving/save-bar.js';
import type { Saving } from './saving/use-save.js';

/** Some mail and chat programs, and some servers, truncate or reject a longer link. */
const SAFE_LENGTH = 2000;

const select = (box: HTMLTextAreaElement | null) => {
  box?.focus();
  box?.select();
};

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
  const [lastCopy, setLastCopy] = useState<{ link: string; config: unknown; text: string; isDone: boolean }>();
  const { config } = explanation;
  const copying = lastCopy?.link === link && lastCopy.config === config ? lastCopy : undefined;

  async function copy(text: string) {
    setLastCopy(undefined);
    try {
      await navigator.clipboard.writeText(text);
      setLastCopy({ link, config, text, isDone: true });
    } catch {
      setLastCopy({ link, config, text, isDone: false });
    }
  }
  // Escaping `<` makes the JSON safe to paste into a page's `<script>`.
  const json = () => JSON.stringify(valuesByKey(settings, explanation, 'sdk'), null, 2).replaceAll('<', '\\u003c');

  const notices: Notice[] = [];
  if (link.length > SAFE_LENGTH) notices.push({ severity: 'warning', message: messages.longLink });

  return (
    <div className="um-foot">
      <SaveBar saving={saving} messages={messages} otherStatus={copying?.isDone ? messages.copied : undefined}>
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
      {copying?.isDone === false && (
        <label className="um-manual">
          {copying.text === link ? messages.copyLinkByHand : messages.copyCodeByHand}
          <textarea ref={select} className="um-box" dir="ltr" rows={3} value={copying.text} readOnly />
        </label>
      )}
      <Notices notices={notices} />
    </div>
  );
}

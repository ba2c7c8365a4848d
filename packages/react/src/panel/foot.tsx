'use client';
import type { Explanation, SettingInfo } from '@unmarshal/core';
import { jsxProps, valuesByKey } from '@unmarshal/core/internal';
import { type ReactElement, useState } from 'react';
import { Notices } from './notices.js';
import { usePanel } from './panel-context.js';
import type { Notice } from './row-issues.js';
import { type OnSave, useSave } from './use-save.js';

/** Some mail and chat programs, and some servers, cut or refuse a longer link. */
const SAFE_LENGTH = 2000;

const select = (box: HTMLTextAreaElement | null) => {
  box?.focus();
  box?.select();
};

interface FootProps {
  link: string;
  all: SettingInfo[];
  explanation: Explanation<unknown>;
  onSave: OnSave | undefined;
  onResetAll(): void;
}

/** The ways out of the panel. Without a clipboard, what was to be copied is shown. */
export function Foot({ link, all, explanation, onSave, onResetAll }: FootProps): ReactElement {
  const { words } = usePanel();
  const [save, saving] = useSave(onSave, all, explanation);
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
  // Without `<`, the text is safe inside a page's `<script>` too.
  const json = () => JSON.stringify(valuesByKey(all, explanation, 'sdk'), null, 2).replaceAll('<', '\\u003c');

  const notices: Notice[] = [];
  if (saving?.state === 'failed') notices.push({ severity: 'error', message: words.saveFailed(saving.cause ?? '') });
  if (link.length > SAFE_LENGTH) notices.push({ severity: 'warning', message: words.longLink });
  const isSaving = saving?.state === 'saving';
  const done = [isSaving && words.saving, saving?.state === 'saved' && words.saved, copying?.isDone && words.copied];

  return (
    <div className="um-foot">
      <div className="um-line">
        {onSave && (
          <button type="button" className="um-button um-primary" aria-disabled={isSaving} onClick={save}>
            {words.save}
          </button>
        )}
        <button type="button" className={onSave ? 'um-button' : 'um-button um-primary'} onClick={() => copy(link)}>
          {words.copyLink}
        </button>
        <span role="status" className="um-quiet">
          {done.filter(Boolean).join(' · ')}
        </span>
      </div>
      <div className="um-line um-more">
        <button type="button" onClick={() => copy(jsxProps(all, explanation).join('\n'))}>
          {words.copyJsx}
        </button>
        <button type="button" onClick={() => copy(json())}>
          {words.copyJson}
        </button>
        <button type="button" onClick={onResetAll}>
          {words.resetAll}
        </button>
      </div>
      {copying?.isDone === false && (
        <label className="um-manual">
          {copying.text === link ? words.copyLinkByHand : words.copyCodeByHand}
          <textarea ref={select} className="um-box" dir="ltr" rows={3} value={copying.text} readOnly />
        </label>
      )}
      <Notices notices={notices} />
    </div>
  );
}

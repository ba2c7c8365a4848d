'use client';
import { type ReactElement, useState } from 'react';
import type { PanelMessages } from './messages.js';
import { Notices } from './notices.js';

/** Some mail and chat programs, and some servers, truncate or reject a longer link. */
const SAFE_LENGTH = 2000;

interface Copy {
  text: string;
  isDone: boolean;
}

/** Returns a function that copies text, and the result of its last call, which lasts until `link` or `config` changes. */
export function useCopy(link: string, config?: unknown): [copy: (text: string) => void, last: Copy | undefined] {
  const [last, setLast] = useState<Copy & { link: string; config: unknown }>();
  async function copy(text: string) {
    setLast(undefined);
    // Copying nothing would only empty the clipboard.
    if (!text) return setLast({ link, config, text, isDone: true });
    try {
      await navigator.clipboard.writeText(text);
      setLast({ link, config, text, isDone: true });
    } catch {
      setLast({ link, config, text, isDone: false });
    }
  }
  return [copy, last?.link === link && last.config === config ? last : undefined];
}

const select = (box: HTMLTextAreaElement | null) => {
  box?.focus();
  box?.select();
};

interface CopyNoticesProps {
  link: string;
  last: Copy | undefined;
  messages: PanelMessages;
}

/** Shows the text for manual copying if the clipboard is unavailable, and warns about a long link. */
export function CopyNotices({ link, last, messages }: CopyNoticesProps): ReactElement {
  return (
    <>
      {last?.isDone === false && (
        <label className="um-manual">
          {last.text === link ? messages.copyLinkByHand : messages.copyCodeByHand}
          <textarea ref={select} className="um-box" dir="ltr" rows={3} value={last.text} readOnly />
        </label>
      )}
      <Notices notices={link.length > SAFE_LENGTH ? [{ severity: 'warning', message: messages.longLink }] : []} />
    </>
  );
}

'use client';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Messages } from './messages.js';

/** Some mail and chat programs, and some servers, cut or refuse a longer link. */
const SAFE_LENGTH = 2000;

const select = (box: HTMLInputElement | null) => {
  box?.focus();
  box?.select();
};

/** The copy button, beside its children. Without a clipboard it shows the link, to be copied by hand. */
export function CopyLink({ link, children }: { link: string; children: ReactNode }): ReactElement {
  const [attempt, setAttempt] = useState<{ link: string; copied: boolean }>();
  const copied = attempt?.link === link ? attempt.copied : undefined;
  const tooLong = 'This link is over 2,000 characters long. Some apps and servers cut or refuse such links.';

  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      setAttempt({ link, copied: true });
    } catch {
      setAttempt({ link, copied: false });
    }
  }

  return (
    <div className="um-foot">
      <div className="um-line">
        <button type="button" className="um-button um-primary" onClick={copy}>
          Copy link
        </button>
        <span role="status" className="um-quiet">
          {copied && 'Copied'}
        </span>
        {children}
      </div>
      {copied === false && (
        <label className="um-manual">
          The browser did not allow copying. Copy the link from here:
          <input ref={select} className="um-box" value={link} readOnly />
        </label>
      )}
      <Messages issues={link.length > SAFE_LENGTH ? [{ severity: 'warning', message: tooLong }] : []} />
    </div>
  );
}

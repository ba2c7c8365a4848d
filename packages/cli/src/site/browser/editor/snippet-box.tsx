import { type ReactElement, useRef, useState } from 'react';
import type { SiteMessages } from '../messages.js';
import type { Snippet, SnippetKind } from '../snippets/snippets.js';

interface SnippetBoxProps {
  kind: SnippetKind;
  snippet: Snippet;
  messages: SiteMessages;
}

/** Code to copy. If the clipboard is unavailable, the code is selected for manual copying. */
export function SnippetBox({ kind, snippet: { code, warnings }, messages }: SnippetBoxProps): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  const [lastCopy, setLastCopy] = useState<{ code: string; isDone: boolean }>();
  const isCopied = lastCopy?.code === code ? lastCopy.isDone : undefined;

  async function copy() {
    try {
      await navigator.clipboard.writeText(code);
      setLastCopy({ code, isDone: true });
    } catch {
      box.current?.focus();
      box.current?.select();
      setLastCopy({ code, isDone: false });
    }
  }

  return (
    <div className="us-snippet">
      <p className="us-quiet">{messages[`${kind}Hint`]}</p>
      <div className="us-actions">
        {kind === 'link' && (
          <a className="us-button" href={code} target="_blank" rel="noreferrer">
            {messages.openLink}
          </a>
        )}
        <button type="button" className="us-button us-primary" aria-live="polite" onClick={copy}>
          {isCopied ? messages.copied : messages.copy}
        </button>
      </div>
      <textarea ref={box} aria-label={messages[kind]} value={code} dir="ltr" rows={4} readOnly spellCheck={false} />
      <div role="status">
        {[...(isCopied === false ? [messages.copyByHand] : []), ...warnings].map((warning) => (
          <p key={warning} className="us-warning">
            {warning}
          </p>
        ))}
      </div>
    </div>
  );
}

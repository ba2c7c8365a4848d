import { type ReactElement, useId, useRef, useState } from 'react';
import type { SnippetProps } from './snippets.js';

/** Code to copy. Without a clipboard it is selected, to be copied by hand. */
export function Snippet({ label, hint, code }: SnippetProps): ReactElement {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [last, setLast] = useState<{ code: string; outcome: string }>();

  async function copy() {
    try {
      await navigator.clipboard.writeText(code);
      setLast({ code, outcome: 'Copied' });
    } catch {
      box.current?.select();
      setLast({ code, outcome: 'Selected' });
    }
  }

  return (
    <div className="us-snippet">
      <div>
        <label htmlFor={id}>{label}</label> <span className="us-quiet">{hint}</span>
      </div>
      <button type="button" aria-describedby={id} aria-live="polite" onClick={copy}>
        {last?.code === code ? last.outcome : 'Copy'}
      </button>
      <textarea ref={box} id={id} value={code} rows={3} readOnly spellCheck={false} />
    </div>
  );
}

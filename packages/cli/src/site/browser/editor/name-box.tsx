import { type ReactElement, useId } from 'react';
import type { SiteMessages } from '../messages.js';
import { isValidName } from '../saved/names.js';
import type { Saved } from '../saved/use-saved.js';
import type { Naming } from './use-naming.js';

interface NameBoxProps {
  naming: Naming;
  saved: Saved;
  hasUnsavedChanges: boolean;
  messages: SiteMessages;
}

/** Says what Save will do with this name, or what is wrong. */
function getHint(name: string, saved: Saved, messages: SiteMessages): { text: string; isProblem?: boolean } {
  if (!name) return { text: messages.nameHint };
  if (!isValidName(name)) return { text: messages.nameRule, isProblem: true };
  if (name !== saved.name) return { text: messages.otherNameHint(name) };
  if (saved.failure !== undefined) return { text: messages.loadFailed(name, saved.failure), isProblem: true };
  return { text: Object.keys(saved.values).length > 0 ? messages.openNameHint(name) : messages.emptyNameHint(name) };
}

/** The name under which the panel's Save stores the configuration, with a button that opens that name. */
export function NameBox({ naming, saved, hasUnsavedChanges, messages }: NameBoxProps): ReactElement {
  const id = useId();
  const name = naming.text.trim();
  const hint = getHint(name, saved, messages);

  function open() {
    if (!isValidName(name)) naming.inputRef.current?.focus();
    else if (!hasUnsavedChanges || confirm(messages.confirmOpen(name))) naming.open();
  }

  return (
    <div className="us-card us-name">
      <label htmlFor={id}>{messages.savedName}</label>
      <input
        ref={naming.inputRef}
        id={id}
        value={naming.text}
        dir="ltr"
        autoCapitalize="none"
        autoComplete="off"
        spellCheck={false}
        aria-invalid={name !== '' && !isValidName(name)}
        aria-describedby={`${id}hint`}
        onChange={(event) => naming.setText(event.target.value)}
      />
      <button type="button" className="us-button" onClick={open}>
        {messages.openSaved}
      </button>
      <p id={`${id}hint`} className={hint.isProblem ? 'us-warning' : 'us-quiet'} aria-live="polite">
        {hint.text}
      </p>
    </div>
  );
}

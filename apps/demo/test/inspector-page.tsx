// A page with what could get in the inspector's way: a native modal dialog, and elements that act on a press.
import { builder } from '@unmarshal/core';
import { ConfigProvider, urlLookup, useProps } from '@unmarshal/react';
import { ConfigInspector } from '@unmarshal/react/inspector';
import { type ReactNode, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const schema = { text: builder.string('text', { defaultValue: 'Hello' }) };

function Label({ scope, children }: { scope: string; children?: ReactNode }) {
  const [{ text }] = useProps(schema, {}, { scope });
  return children ?? <p>{`${text} ${scope}`}</p>;
}

const showModal = (dialog: HTMLDialogElement | null) => dialog?.showModal();

function Page() {
  const [isOpen, setOpen] = useState(false);
  return (
    <main>
      <h1>Page</h1>
      <Label scope="link">
        <a href="#followed">Our plans</a>
      </Label>
      <Label scope="disabled">
        <button type="button" disabled>
          Disabled
        </button>
      </Label>
      <Label scope="checkbox">
        <input type="checkbox" aria-label="Checkbox" />
      </Label>
      <Label scope="frame">
        <iframe title="Frame" />
      </Label>
      <button type="button" onClick={() => setOpen(true)}>
        Open
      </button>
      {isOpen && (
        <dialog ref={showModal} aria-label="Native" onClose={() => setOpen(false)}>
          <Label scope="dialog" />
          <button type="button" onClick={() => setOpen(false)}>
            Remove
          </button>
        </dialog>
      )}
    </main>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ConfigProvider overrides={urlLookup()}>
      <Page />
      <ConfigInspector />
    </ConfigProvider>
  </StrictMode>,
);

import { useState } from 'react';
import { forgetSaved } from './saved-settings.ts';

interface ServerProps {
  isDown: boolean;
  onDown(isDown: boolean): void;
}

/** Says where Save goes, and lets it fail. */
export function Server({ isDown, onDown }: ServerProps) {
  const [failure, setFailure] = useState<string>();
  function forget() {
    setFailure(undefined);
    forgetSaved().catch((error: Error) => setFailure(error.message));
  }
  return (
    <section className="tool" aria-labelledby="server-heading">
      <h2 id="server-heading">Saved settings</h2>
      <p>
        Save sends your changes to a small server, which keeps them in a JSON file. Open the playground in{' '}
        <a href="./playground.html" target="_blank" rel="noreferrer">
          another tab
        </a>{' '}
        or another browser, and it follows each save.
      </p>
      <div className="tool-line">
        <label>
          <input type="checkbox" checked={isDown} onChange={(event) => onDown(event.target.checked)} /> Pretend that the
          server is down
        </label>
        <button type="button" onClick={forget}>
          Forget what is saved
        </button>
      </div>
      {failure && <p role="alert">Could not forget what is saved ({failure}).</p>}
    </section>
  );
}

import { save } from './saved-settings.ts';

interface ServerProps {
  isDown: boolean;
  onDown(isDown: boolean): void;
}

/** Says where Save goes, and lets it fail. */
export function Server({ isDown, onDown }: ServerProps) {
  return (
    <section className="tool" aria-labelledby="server-heading">
      <h2 id="server-heading">Saved settings</h2>
      <p>
        Save goes to a stand-in for a server: this browser's storage. Open the playground in{' '}
        <a href="./playground.html" target="_blank" rel="noreferrer">
          another tab
        </a>
        , and it follows each save.
      </p>
      <div className="tool-line">
        <label>
          <input type="checkbox" checked={isDown} onChange={(event) => onDown(event.target.checked)} /> The server is
          down
        </label>
        <button type="button" onClick={() => save({}, false)}>
          Forget what is saved
        </button>
      </div>
    </section>
  );
}

// Bundled into the pages of element-styles.test.ts, with the site's portal plugin.
import * as Dialog from '@radix-ui/react-dialog';
import { defineElement } from '@unmarshal/react/element';
import { useEffect, useRef, useState } from 'react';
import * as ReactDOM from 'react-dom';
import { createRoot } from 'react-dom/client';

const styles = `
  @import url("/fonts/web.css");
  @layer base, utilities;
  @layer base {
    html, :host { font: 16px/1.5 serif }
    body { margin: 0; color: rgb(1, 2, 3) }
    button { background: rgb(4, 5, 6); padding: 0 }
    @media screen { @font-face { font-family: Layered; src: local("Arial") } }
  }
  @layer utilities { .pad { padding: var(--gap); animation: spin 1s paused } }
  :root:not(.dark) { --gap: .5rem; --ink: rgb(7, 8, 9) }
  :where(:root) { --edge: 2px }
  :root p { border: var(--edge) solid var(--ink); margin: 1rem }
  p::after { content: "1rem :root body { ; }" }
  .dialog { position: fixed; inset: 2rem; background: white }
  @keyframes spin { from { opacity: 0.5 } }`;

function Sample({ name }) {
  return (
    <div data-look={name}>
      <p style={{ width: '10rem' }}>Text</p>
      <button type="button" className="pad">
        Button
      </button>
      <b className="css-runtime">Bold</b>
      <svg width="12" height="12" fill="red" aria-hidden>
        <circle r="5" />
      </svg>
    </div>
  );
}

function Menu() {
  const [label, setLabel] = useState('Pick');
  const ref = useRef(null);
  useEffect(() => {
    const close = ({ target }) => ref.current.contains(target) || setLabel('Outside');
    document.addEventListener('mousedown', close);
    return () => document.removeEventListener('mousedown', close);
  }, []);
  return (
    <div>
      <output ref={ref}>{label}</output>
    </div>
  );
}

function Card({ children }) {
  const [clicks, setClicks] = useState(0);
  return (
    <>
      <Sample name="inline" />
      {ReactDOM.createPortal(<Sample name="portal" />, document.body)}
      <Menu />
      <button type="button" data-clicks={clicks} onClick={() => setClicks(clicks + 1)}>
        {children}
      </button>
      <Dialog.Root>
        <Dialog.Trigger>Open</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Content className="dialog" aria-describedby={undefined}>
            <Dialog.Title>Title</Dialog.Title>
            <input />
            <Dialog.Close>Close</Dialog.Close>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
    </>
  );
}

defineElement('shadow-card', Card, {}, { shadow: true, styles, sampleProps: { children: 'Sample' } });
defineElement('scoped-card', Card, {}, { scopeStyles: true, styles, sampleProps: { children: 'Sample' } });
defineElement('inheriting-card', Card, {}, { shadow: true, styles: ':root:not(.dark) p { margin: 1rem }' });
defineElement('plain-card', () => 'Plain', {});

const own = document.querySelector('#own-page');
if (own) {
  document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));
  createRoot(own).render(<Card />);
}

import { fields } from '@unmarshal/core';
import { ConfigProvider, urlLookup, useExplain } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { type ReactElement, useMemo, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { KeyTable } from './key-table.js';
import { type PageProps, Preview } from './preview.js';
import type { Site } from './site.js';
import { Snippet } from './snippet.js';
import { snippetsOf } from './snippets.js';
import { Stage } from './stage.js';

function Page(props: PageProps): ReactElement {
  const { schema, name } = props;
  const infos = useMemo(() => fields(schema), [schema]);
  const explanation = useExplain(schema);
  const [height, setHeight] = useState(0);
  return (
    <main className="us-page">
      <header className="us-head">
        <h1>{name}</h1>
        <p className="us-quiet">Change a setting, then copy a snippet. Back undoes a change.</p>
      </header>
      <div className="us-edit">
        <Stage config={explanation.config} onHeight={setHeight}>
          <Preview {...props} />
        </Stage>
        <section className="us-panel" aria-label="Settings">
          <ConfigPanel schema={schema} />
        </section>
      </div>
      <section className="us-box" aria-labelledby="us-use">
        <h2 id="us-use">Use it</h2>
        <p className="us-quiet">Each of these gives what you see now.</p>
        {snippetsOf({ ...props, infos, explanation, height }).map((snippet) => (
          <Snippet key={snippet.label} {...snippet} />
        ))}
      </section>
      <KeyTable infos={infos} />
    </main>
  );
}

export function mount({ components }: Site): void {
  const props = components[0] as PageProps;
  createRoot(document.getElementById('root') as HTMLElement).render(
    <ConfigProvider lookup={urlLookup()}>
      <Page {...props} />
    </ConfigProvider>,
  );
}

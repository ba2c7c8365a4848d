// This release and a real build of 594871a on one page, each with a component under the other's provider.
import { builder } from '@unmarshal/core';
import { ConfigProvider, urlLookup, useProps, useUnmarshal, useUrlWriter } from '@unmarshal/react';
import { createRoot } from 'react-dom/client';

/** The stored bundle, which the test loads first. */
declare const released: typeof current;

const current = { ConfigProvider, urlLookup, useProps, useUnmarshal, useUrlWriter, builder };
const [app, library] = location.pathname === '/released-app' ? [released, current] : [current, released];
const schema = { size: library.builder.number('size', { defaultValue: 1 }) };
const appSchema = { tone: app.builder.string('tone') };
const { useProps: useLibraryProps, useUnmarshal: useLibraryConfig, useUrlWriter: useLibraryWriter } = library;
const { useUrlWriter: useAppWriter } = app;

const WithProps = () => <output>{useLibraryProps(schema, {})[0].size}</output>;
const WithLookups = () => <output>{useLibraryConfig(schema).size}</output>;

function WriteBoth() {
  const libraryWriter = useLibraryWriter(schema);
  const appWriter = useAppWriter(appSchema);
  function write() {
    libraryWriter.set({ size: 3 }, { history: 'push' });
    appWriter.set({ tone: 'warm' }, { history: 'push' });
  }
  return (
    <button type="button" onClick={write}>
      Write
    </button>
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <app.ConfigProvider overrides={app.urlLookup()}>
    <WithProps />
    <WithLookups />
    <library.ConfigProvider>
      <WithProps />
    </library.ConfigProvider>
    <WriteBoth />
  </app.ConfigProvider>,
);

// Bundled into the pages of element.test.ts.
import { builder as b, defineSchema, records } from '@unmarshal/core';
import { urlLookup, useProps } from '@unmarshal/react';
import { defineElement } from '@unmarshal/react/element';
import { useEffect, useState } from 'react';

const schema = defineSchema(
  {
    title: b.string('title', { defaultValue: 'None' }),
    size: b.number('fontSize', { defaultValue: 1 }),
    accent: b.color('accent_color'),
    disabled: b.boolean('disabled', { sources: ['props'] }),
    id: b.string('id'),
    campaign: b.string('campaign', { sources: ['url'] }),
    rows: records('rows', { name: b.string('row_name') }),
  },
  { namespace: 'badge' },
);

function Badge(props) {
  const [config, { onPick, children }] = useProps(schema, props);
  const [clicks, setClicks] = useState(0);
  useEffect(() => () => void window.unmounted++, []);
  function pick() {
    setClicks(clicks + 1);
    onPick?.(config.title);
  }
  return (
    <button type="button" className="badge" data-config={JSON.stringify(config)} data-clicks={clicks} onClick={pick}>
      {children ?? config.title}
    </button>
  );
}

const styles =
  ':root { --ink: rgb(1, 2, 3) } .badge { color: var(--ink) } @property --size { syntax: "*"; inherits: true }';
window.unmounted = 0;
window.issues = [];
window.define = () => {
  defineElement('my-badge', Badge, schema, { lookup: urlLookup() });
  defineElement('shadow-badge', Badge, schema, {
    shadow: true,
    styles,
    onIssue: ({ key, code }, { id }) => window.issues.push([id, key, code]),
  });
};

import * as React from 'react';
import { Button } from 'storybook/internal/components';
import { api } from './manager-api.js';
import { REPORT_EVENT, type Report, type Row } from './protocol.js';

const cell: React.CSSProperties = {
  padding: '8px 16px',
  borderTop: '1px solid #8884',
  textAlign: 'left',
  verticalAlign: 'top',
};

function Query({ query }: { query: string }) {
  const [outcome, setOutcome] = React.useState('');
  async function copy() {
    try {
      await navigator.clipboard.writeText(`?${query}`);
      setOutcome('Copied');
    } catch {
      setOutcome('The browser refused: select the text and copy it');
    }
  }
  return (
    <div style={{ display: 'flex', alignItems: 'center', gap: 12, padding: 16 }}>
      <strong>Query</strong>
      <output aria-label="Query" style={{ flex: 1, overflowWrap: 'anywhere', userSelect: 'all' }}>
        {query ? <code>?{query}</code> : 'Empty: no control differs from its default.'}
      </output>
      <span aria-live="polite">{outcome}</span>
      <Button ariaLabel={false} disabled={!query} onClick={copy}>
        Copy
      </Button>
    </div>
  );
}

function Table({ rows }: { rows: Row[] }) {
  return (
    <table aria-label="Parameters" style={{ width: '100%', borderCollapse: 'collapse' }}>
      <thead>
        <tr>
          {['Key', 'Path', 'Type', 'Default', 'Description'].map((title) => (
            <th key={title} style={cell}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, path, type, defaultValue, description, notes }) => (
          <tr key={path}>
            <td style={cell}>
              <code>{key}</code>
            </td>
            <td style={cell}>
              <code>{path}</code>
            </td>
            <td style={cell}>{type}</td>
            <td style={cell}>{defaultValue}</td>
            <td style={cell}>
              <div>{description}</div>
              <div>{notes.join(' ')}</div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The story's fields, and the query that gives the current controls in the real app. */
export function Panel(): React.ReactElement {
  const { storyId } = api.useStorybookState();
  // The story has usually rendered before the panel is opened.
  const [report, setReport] = React.useState<Report | undefined>(() => api.addons.getChannel().last(REPORT_EVENT)?.[0]);
  api.useChannel({ [REPORT_EVENT]: setReport });
  if (report?.storyId !== storyId) {
    return <p style={{ padding: 16 }}>The fields show here once a story that has configMeta(schema) has rendered.</p>;
  }
  return (
    <div style={{ fontSize: 13 }}>
      <Query key={report.query} query={report.query} />
      <Table rows={report.rows} />
    </div>
  );
}

import type { SettingInfo } from '@unmarshal/core';
import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import type { SiteMessages } from '../messages.js';
import type { Samples } from '../samples.js';
import { getKeyRows, type KeyRow } from './key-rows.js';

interface KeyTableProps {
  settings: SettingInfo[];
  samples: Samples;
  messages: SiteMessages;
}

const Code = ({ text }: { text: string | undefined }) => (text ? <code dir="ltr">{text}</code> : '–');

function Table({ title, rows, messages }: { title: string; rows: KeyRow[]; messages: SiteMessages }): ReactElement {
  const hasKeys = rows.some(({ key }) => key);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which needs the focus
    <section className="us-scroll" aria-label={title} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">{messages.settingColumn}</th>
            {hasKeys && <th scope="col">{messages.linkColumn}</th>}
            <th scope="col">{messages.attributeColumn}</th>
            <th scope="col">{messages.acceptsColumn}</th>
            <th scope="col">{messages.defaultColumn}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.path}>
              <th scope="row">
                {row.label}
                <p className="us-quiet">{row.description}</p>
              </th>
              {hasKeys && (
                <td>
                  <Code text={row.key} />
                </td>
              )}
              <td>
                <Code text={row.attribute} />
              </td>
              <td className="us-accepts">
                {row.type}
                <p className="us-quiet">{row.notes.join(' ')}</p>
              </td>
              <td className="us-default">
                <Code text={row.defaultValue} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Keys({ settings, samples, messages }: KeyTableProps): ReactElement {
  const rows = getKeyRows(settings, samples.props, messages);
  const [open, locked] = [rows.filter(({ key }) => key), rows.filter(({ key }) => !key)];
  const hasLists = settings.some(({ members }) => members);
  return (
    <details className="us-card us-keys">
      <summary>
        <h2>{messages.keysTitle}</h2>
        <span className="us-quiet">{messages.keysIntro}</span>
      </summary>
      {hasLists && <p className="us-quiet">{messages.keysIndex}</p>}
      {open.length > 0 && <Table title={messages.keysTitle} rows={open} messages={messages} />}
      {locked.length > 0 && (
        <details>
          <summary>{messages.lockedKeys(locked.length)}</summary>
          <p className="us-quiet">{messages.lockedKeysIntro}</p>
          <Table title={messages.lockedKeys(locked.length)} rows={locked} messages={messages} />
        </details>
      )}
    </details>
  );
}

/** Every key that is not hidden. It starts closed, because only a developer needs it. */
export const KeyTable: NamedExoticComponent<KeyTableProps> = memo(Keys);

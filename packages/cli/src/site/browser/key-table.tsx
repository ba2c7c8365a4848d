import type { SettingInfo } from '@unmarshal/core';
import { describeField, membersAt } from '@unmarshal/core/internal';
import { memo, type NamedExoticComponent, type ReactElement } from 'react';
import { attributeName } from './attribute-name.js';

interface Entry {
  info: SettingInfo;
  name: string;
}

/** The settings that are not hidden, each list followed by its members. */
function entriesOf(infos: readonly SettingInfo[], above?: string): Entry[] {
  return infos.flatMap((info) => {
    const { field, holders, path, secret, internal } = info;
    const labels = [above, ...holders.map(({ label }) => label), field.label];
    const name = field.label ? labels.filter(Boolean).join(' › ') : path;
    return secret || internal ? [] : [{ info, name }, ...entriesOf(membersAt(info, 'N'), name)];
  });
}

function KeyRow({ info, name }: Entry): ReactElement {
  const { type, defaultValue, notes } = describeField(info);
  const [link] = info.leavesFor('url');
  const [attribute] = info.leavesFor('attribute');
  return (
    <tr>
      <th scope="row">
        {name}
        <p className="us-quiet">{info.field.description}</p>
      </th>
      <td>{link ? <code>{link.key}</code> : '–'}</td>
      <td>{attribute ? <code>{attributeName(attribute.key).replaceAll('.n.', '.N.')}</code> : '–'}</td>
      <td>
        {type}
        <p className="us-quiet">{notes.join(' ')}</p>
      </td>
      <td>
        <code>{defaultValue}</code>
      </td>
    </tr>
  );
}

function Table({ infos }: { infos: SettingInfo[] }): ReactElement {
  const entries = entriesOf(infos);
  const hasRecords = entries.some(({ info }) => info.members);
  return (
    <section className="us-box us-keys" aria-labelledby="us-keys">
      <h2 id="us-keys">Keys</h2>
      <p className="us-quiet">
        For a link or an element that you write by hand.{hasRecords && ' N is a number from 0.'}
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which needs the focus */}
      <section className="us-scroll" aria-label="Table of keys" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {['Setting', 'In a link', 'Attribute', 'Takes', 'Default'].map((title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {entries.map((entry) => (
              <KeyRow key={entry.info.path} {...entry} />
            ))}
          </tbody>
        </table>
      </section>
    </section>
  );
}

/** Every key that is not hidden. */
export const KeyTable: NamedExoticComponent<{ infos: SettingInfo[] }> = memo(Table);

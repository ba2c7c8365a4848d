'use client';
import { type ReactElement, useState } from 'react';
import type { LinkChange } from './changes.js';
import { getComponentLabel, type InspectorMessages } from './messages.js';
import { Outlines } from './outlines.js';
import type { Instance, Page } from './page.js';
import { InspectorIcon } from './tool-button.js';

/** A longer list gets a search box. */
const MAX_UNSEARCHED = 8;

interface ComponentListProps {
  groups: Page['groups'];
  changes: readonly LinkChange[];
  messages: InspectorMessages;
  onChoose(instance: Instance): void;
}

/** One row for each component and scope, in the page's order. Pointing at a row outlines its instances. */
export function ComponentList({ groups, changes, messages, onChoose }: ComponentListProps): ReactElement {
  const [search, setSearch] = useState('');
  const [pointedKey, setPointedKey] = useState('');
  const words = search.toLowerCase().split(/\s+/);
  const shown = [...groups.values()].filter(({ name, scope }) => {
    const text = `${getComponentLabel(name, messages)} ${scope}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });

  return (
    <>
      <div className="um-view">
        <h3>{messages.componentList}</h3>
        {(groups.size > MAX_UNSEARCHED || search !== '') && (
          <input
            type="search"
            className="um-box um-filter"
            aria-label={messages.searchComponents}
            placeholder={messages.searchComponents}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        )}
        <ul className="um-components">
          {shown.map(({ key, name, scope, instances }) => {
            const changed = new Set(changes.flatMap(({ groupKey, setting }) => (groupKey === key ? setting : []))).size;
            return (
              <li key={key}>
                <button
                  type="button"
                  className="um-entry"
                  onClick={() => instances[0] && onChoose(instances[0])}
                  onPointerEnter={() => setPointedKey(key)}
                  onPointerLeave={() => setPointedKey('')}
                  onFocus={() => setPointedKey(key)}
                  onBlur={() => setPointedKey('')}
                >
                  <bdi>{getComponentLabel(name, messages)}</bdi> {scope && <bdi className="um-scope">{scope}</bdi>}{' '}
                  {changed > 0 && <span className="um-count">{messages.changed(changed)}</span>}{' '}
                  <span className="um-quiet">{instances.length > 1 && messages.places(instances.length)}</span>
                  <InspectorIcon name="next" />
                </button>
              </li>
            );
          })}
        </ul>
        {shown.length === 0 && <p className="um-empty um-quiet">{messages.noComponents}</p>}
      </div>{' '}
      <Outlines kind="pointed" instances={groups.get(pointedKey)?.instances ?? []} />
    </>
  );
}

'use client';
import { addTo } from '@unmarshal/core/internal';
import type { ReactElement } from 'react';
import { useSwatch } from '../panel/inputs/color.js';
import type { LinkChange } from './changes.js';
import { getComponentLabel, type InspectorMessages } from './messages.js';
import type { Instance, Page } from './page.js';
import { InspectorIcon } from './tool-button.js';

function Value({ change, messages }: { change: LinkChange; messages: InspectorMessages }): ReactElement {
  const { text, color, isRejected } = change;
  const swatch = useSwatch(color);
  return (
    <dd>
      {color !== undefined && <span ref={swatch} className="um-dot" />}
      {text ? <bdi>{text}</bdi> : <span className="um-quiet">{messages.emptyValue}</span>}
      {isRejected && <span className="um-count um-error">{messages.rejectedValue}</span>}
    </dd>
  );
}

interface ChangeListProps {
  groups: Page['groups'];
  changes: readonly LinkChange[];
  messages: InspectorMessages;
  onChoose(instance: Instance): void;
}

/** Everything that the link changes on the page, by component. */
export function ChangeList({ groups, changes, messages, onChoose }: ChangeListProps): ReactElement {
  const changesByGroup = new Map<string, LinkChange[]>();
  for (const change of changes) addTo(changesByGroup, change.groupKey, change);

  function renderGroup([key, own]: [string, LinkChange[]]): ReactElement {
    const { name, scope } = own[0] as LinkChange;
    const instance = groups.get(key)?.instances[0];
    return (
      <div key={key} className="um-changes">
        <button type="button" className="um-entry" disabled={!instance} onClick={() => instance && onChoose(instance)}>
          <bdi>{getComponentLabel(name, messages)}</bdi> {scope && <bdi className="um-scope">{scope}</bdi>}{' '}
          <span className="um-quiet">{!instance && messages.notOnPage}</span>
          {instance && <InspectorIcon name="next" />}
        </button>
        <dl>
          {own.map((change) => (
            <div key={change.key}>
              <dt>{change.labels.join(' › ')}</dt>
              <Value change={change} messages={messages} />
            </div>
          ))}
        </dl>
      </div>
    );
  }

  return (
    <div className="um-view">
      {[...changesByGroup].map(renderGroup)}
      {changes.length === 0 && <p className="um-empty um-quiet">{messages.nothingChanged}</p>}
    </div>
  );
}

'use client';
import { type ReactElement, type ReactNode, type SyntheticEvent, useState } from 'react';
import { StackContext, StoreContext } from '../context.js';
import { PortableProviderContext } from '../other-versions/portable-context.js';
import { PanelForm } from '../panel/config-panel.js';
import { belongsTo } from '../panel/hidden.js';
import { getLabel, translateSettings } from '../panel/names.js';
import type { Controls } from '../panel/panel-context.js';
import { ConfigProvider } from '../provider.js';
import { getSettingMessages, type InspectorMessages } from './messages.js';
import { PANEL_STORE, type Target } from './observers.js';
import { Outlines } from './outlines.js';
import { type Group, getTargets, type Instance, type Page } from './page.js';
import { findReached, getWrittenKeys } from './reach.js';
import { getListedSettings } from './schemas.js';
import { ToolButton } from './tool-button.js';

/** Replaces the inspector's own providers with an instance's. A provider with no props inherits the stack above it. */
function InstanceProvider({ stack, children }: Pick<Target, 'stack'> & { children: ReactNode }): ReactElement {
  return (
    <PortableProviderContext.Provider value={undefined}>
      <StoreContext.Provider value={PANEL_STORE}>
        <StackContext.Provider value={stack}>
          <ConfigProvider>{children}</ConfigProvider>
        </StackContext.Provider>
      </StoreContext.Provider>
    </PortableProviderContext.Provider>
  );
}

interface InstanceViewProps {
  page: Page;
  group: Group;
  instance: Instance;
  /** Incremented by each "Reset all", which also discards typed text. */
  resets: number;
  controls: Controls | undefined;
  messages: InspectorMessages;
  onChoose(instance: Instance): void;
  onRejectedText(hasRejectedText: boolean): void;
}

/** The panel of one instance, and the instances that its edits reach. */
export function InstanceView(props: InstanceViewProps): ReactElement {
  const { page, group, instance, resets, controls, messages, onChoose, onRejectedText } = props;
  const [activeRow, setActiveRow] = useState<{ panel: number; path: string }>();
  const targets = getTargets(instance);
  const settingMessages = getSettingMessages(group.name, messages);

  const activeTarget = activeRow && targets[activeRow.panel];
  const active = activeTarget && getListedSettings(activeTarget.schema).find((info) => belongsTo(activeRow.path, info));
  const allKeys = targets.flatMap((target) => getWrittenKeys(target, getListedSettings(target.schema)));
  const reached = findReached(page, active ? getWrittenKeys(activeTarget, [active]) : allKeys);
  const [activeLabel] = translateSettings(active ? [active] : [], settingMessages).map(getLabel);

  function activateRow(panel: number, { target }: SyntheticEvent): void {
    const path = (target as Element).closest('[data-path]')?.getAttribute('data-path');
    setActiveRow(path ? { panel, path } : undefined);
  }

  const { instances } = group;
  const index = instances.indexOf(instance);
  const step = (by: number) => onChoose(instances.at((index + by) % instances.length) as Instance);

  return (
    <>
      <div className="um-reach">
        <span role="status">{messages.reach(reached.length, activeLabel)}</span>
        {instances.length > 1 && (
          <>
            <ToolButton icon="previous" label={messages.previousPlace} onClick={() => step(-1)} />
            <bdi aria-live="polite">{messages.placeOf(index + 1, instances.length)}</bdi>
            <ToolButton icon="next" label={messages.nextPlace} onClick={() => step(1)} />
          </>
        )}
      </div>
      <div className="um-view">
        {targets.map(({ schema, lookup, stack }, panel) => (
          <div
            // biome-ignore lint/suspicious/noArrayIndexKey: a component's hooks keep their order
            key={`${instance.id} ${resets} ${panel}`}
            onFocusCapture={(event) => activateRow(panel, event)}
            onPointerDownCapture={(event) => activateRow(panel, event)}
          >
            <InstanceProvider stack={stack}>
              <PanelForm
                schema={schema}
                lookup={lookup}
                controls={controls}
                messages={{ ...messages, settings: settingMessages }}
                hideLocked={allKeys.length > 0}
                hasFooter={false}
                onRejectedText={onRejectedText}
              />
            </InstanceProvider>
          </div>
        ))}
      </div>
      <Outlines kind="reached" instances={reached.filter((one) => one !== instance)} />
      <Outlines kind="chosen" instances={[instance]} />
    </>
  );
}

import type { LookupObject, Schema, SettingInfo } from '@unmarshal/core';
import { withMembers } from '@unmarshal/core/internal';
import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { ConfigPanel, type ConfigPanelProps } from '@unmarshal/react/panel';
import {
  Children,
  isValidElement,
  memo,
  type NamedExoticComponent,
  type ReactElement,
  type ReactNode,
  useMemo,
  useState,
} from 'react';
import type { SiteMessages } from '../messages.js';
import type { Samples } from '../samples.js';

interface SettingsProps {
  schema: Schema;
  settings: SettingInfo[];
  samples: Samples;
  saved: LookupObject;
  onSave: ConfigPanelProps['onSave'];
  savedAs: string | undefined;
  messages: SiteMessages;
}

/** The panel shows each issue itself. */
const ignoreIssue = () => {};

function getText(node: ReactNode): string {
  const toText = (child: unknown) =>
    isValidElement<{ children?: ReactNode }>(child) ? getText(child.props.children) : `${child}`;
  return Children.toArray(node).map(toText).join('');
}

/** A sample may be a React element, which an input can show only as its text. */
const withElementsAsText = (lookup: LookupObject): LookupObject => ({
  ...lookup,
  read(key, leaf, warn) {
    const value = lookup.read(key, leaf, warn);
    return [value].flat().some(isValidElement) ? getText(value as ReactNode) : value;
  },
});

const isLocked = (info: SettingInfo): boolean => !info.secret && !info.internal && info.leavesFor('url').length === 0;

function SettingsPanel({ schema, settings, samples, saved, onSave, savedAs, messages }: SettingsProps): ReactElement {
  const lookup = useMemo(() => [urlLookup(), saved, withElementsAsText(samples.lookup)], [saved, samples]);
  // A new name gets the whole configuration, so something is saved even if the panel has no changes.
  const panelMessages = savedAs ? { ...messages, nothingToSave: messages.savedAs(savedAs) } : messages;
  const listed = useMemo(() => withMembers(settings), [settings]);
  const [showsLocked, setShowsLocked] = useState(() => listed.every((info) => info.leavesFor('url').length === 0));
  return (
    <>
      <ConfigProvider lookup={lookup} onIssue={ignoreIssue}>
        <ConfigPanel schema={schema} messages={panelMessages} onSave={onSave} hideLocked={!showsLocked} />
      </ConfigProvider>
      {listed.some(isLocked) && (
        <label className="us-quiet us-locked">
          <input type="checkbox" checked={showsLocked} onChange={(event) => setShowsLocked(event.target.checked)} />
          {messages.showLocked}
        </label>
      )}
    </>
  );
}

/** The panel, which edits the page's URL above the saved values and the sample props. */
export const Settings: NamedExoticComponent<SettingsProps> = memo(SettingsPanel);

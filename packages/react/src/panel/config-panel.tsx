'use client';
import { fields, type Lookup, type Schema } from '@unmarshal/core';
import { isHidden, same } from '@unmarshal/core/internal';
import {
  type ComponentType,
  type FocusEvent,
  type ReactElement,
  useContext,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { type Settings, SettingsContext } from '../context.js';
import { findView, lookupsInReach } from '../url/find-view.js';
import { useLink } from '../url/use-link.js';
import { useBeforePaint } from '../use-before-paint.js';
import { useExplain } from '../use-explain.js';
import { Foot } from './foot.js';
import type { ControlProps } from './inputs/control-props.js';
import { ENGLISH, type PanelMessages } from './messages.js';
import { translated } from './names.js';
import { PanelContext } from './panel-context.js';
import { issuesBeside, noticesOf } from './row-issues.js';
import { type LinkAccess, modelsOf } from './row-model.js';
import { SettingsList } from './settings-list.js';
import { adoptPanelStyles } from './styles.js';
import { useEditor } from './use-editor.js';

export interface ConfigPanelProps {
  schema: Schema;
  /** What the component gives its hook, such as `propsLookup(props)`. */
  lookup?: Lookup | undefined;
  /** Inputs of your own, by a setting's path (`series.N.color` for a member) or else by the name of its type. */
  controls?: Readonly<Record<string, ComponentType<ControlProps>>> | undefined;
  /** Words in place of the English ones. */
  messages?: Partial<PanelMessages> | undefined;
  /** Adds a Save button. It gets the values by key, as `remoteLookup` reads them, and throws or rejects to fail. */
  onSave?: ((values: Record<string, unknown>) => unknown) | undefined;
  className?: string | undefined;
}

function linkAccessOf(settings: Settings | undefined, lookup: Lookup | undefined): LinkAccess {
  const sources = lookupsInReach(settings, lookup).map(({ source }) => source);
  return {
    prefix: settings?.prefixes[0] ?? '',
    above: findView(settings, lookup) && sources.slice(0, sources.indexOf('url')),
  };
}

/** The last commit's value while this one holds the same, so that a prop may be written inline. */
function useStable<T>(value: T): T {
  const last = useRef(value);
  const stable = same(last.current, value) ? last.current : value;
  useInsertionEffect(() => {
    last.current = stable;
  });
  return stable;
}

/** A form for a schema's settings that writes to the page's link. Put it under the same providers as the component. */
export function ConfigPanel({
  schema,
  lookup,
  controls = {},
  messages,
  onSave,
  className,
}: ConfigPanelProps): ReactElement {
  const words = useStable({ ...ENGLISH, ...messages });
  const settingWords = useStable(words.settings);
  const all = useMemo(() => translated(fields(schema), settingWords), [schema, settingWords]);
  const settings = useContext(SettingsContext);
  const explanation = useExplain(schema, lookup);
  const link = useLink(schema, lookup);
  const access = linkAccessOf(settings, lookup);
  const [editor, drafts] = useEditor({ schema, all, lookup, settings, explanation });
  const [kept] = useState(() => new Map<string, unknown>());
  const panel = useStable({ words, controls, editor, prefix: access.prefix, kept });
  const [resets, setResets] = useState(0);
  const root = useRef<HTMLDivElement>(null);
  useBeforePaint(() => adoptPanelStyles(root.current as HTMLElement), []);

  const surroundings = { ...access, all, explanation, words, drafts };
  const rows = modelsOf(all, explanation.issues, surroundings);
  const listed = all.filter((info) => !isHidden(info, explanation.origins));
  const notices = noticesOf(issuesBeside(explanation.issues, listed), surroundings);
  if (!access.above) notices.unshift({ severity: 'warning', message: words.noLink });

  function resetAll() {
    editor.resetAll(listed.map(({ path }) => path));
    setResets(resets + 1);
  }
  function leave({ target }: FocusEvent) {
    // An input keeps the focus while another window has it, as a colour picker's does.
    if ((target.getRootNode() as Document).activeElement !== target) editor.leave();
  }

  return (
    <div
      ref={root}
      className={className ? `unmarshal-panel ${className}` : 'unmarshal-panel'}
      onBlurCapture={leave}
      onPointerDownCapture={editor.press}
      onPointerUpCapture={editor.release}
    >
      <PanelContext.Provider value={panel}>
        <SettingsList rows={rows} notices={notices} isLoading={explanation.status === 'loading'} resets={resets} />
        {access.above && <Foot link={link} all={all} explanation={explanation} onSave={onSave} onResetAll={resetAll} />}
      </PanelContext.Provider>
    </div>
  );
}

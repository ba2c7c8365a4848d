'use client';
import { fields, type Lookup, type Schema } from '@unmarshal/core';
import { isHidden, same } from '@unmarshal/core/internal';
import {
  type ComponentType,
  type FocusEvent,
  type ReactElement,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { PortableStack } from '../other-versions/portable-stack.js';
import { findUrlView, getAllLookups } from '../url/find-url-view.js';
import { useLink } from '../url/use-link.js';
import { useBeforePaint } from '../use-before-paint.js';
import { useProviderStack } from '../use-provider-stack.js';
import { Footer } from './footer.js';
import type { ControlProps } from './inputs/control-props.js';
import { ENGLISH, type PanelMessages } from './messages.js';
import { translateSettings } from './names.js';
import { PanelContext } from './panel-context.js';
import { getUnclaimedIssues, toNotices } from './row-issues.js';
import { createRowModels, hasRejectedText, isLocked, type LinkAccess } from './row-model.js';
import { SavedRowsProvider } from './saving/saved-rows.js';
import { useSave } from './saving/use-save.js';
import { SettingsList } from './settings-list.js';
import { adoptPanelStyles } from './styles.js';
import { useEditor } from './use-editor.js';
import { useLocale } from './use-locale.js';
import { usePanelConfig } from './use-panel-config.js';

export interface ConfigPanelProps {
  schema: Schema;
  /** The lookup that the component passes to its hook, such as `propsLookup(props)`. */
  lookup?: Lookup | undefined;
  /** Custom inputs, keyed by setting path (`series.N.color` for a record member) or by type name. */
  controls?: Readonly<Record<string, ComponentType<ControlProps>>> | undefined;
  /** Replaces the English text. */
  messages?: Partial<PanelMessages> | undefined;
  /**
   * Adds a Save button. `changes` has the user's unsaved edits by key: merge it into your store, where `null` deletes a
   * key. `values` has the value of every row. Throw or reject to report a failure.
   */
  onSave?: ((values: Record<string, unknown>, changes: Record<string, unknown>) => unknown) | undefined;
  /** Leaves out the settings that a link cannot change, unless they have an issue. */
  hideLocked?: boolean | undefined;
  className?: string | undefined;
}

function getLinkAccess(stack: PortableStack | undefined, lookup: Lookup | undefined): LinkAccess {
  const sources = getAllLookups(stack, lookup).map(({ source }) => source);
  return {
    prefix: stack?.prefixes[0] ?? '',
    higherSources: findUrlView(stack, lookup) && sources.slice(0, sources.indexOf('url')),
  };
}

/** Returns the last committed value while the new value is deeply equal, so props can be written inline. */
function useStable<T>(value: T): T {
  const last = useRef(value);
  const stable = same(last.current, value) ? last.current : value;
  useInsertionEffect(() => {
    last.current = stable;
  });
  return stable;
}

interface PanelFormProps extends ConfigPanelProps {
  /** The inspector has one footer for all the components on the page. */
  hasFooter: boolean;
  /** Called with whether an input holds text that was rejected, and so would not be saved. */
  onRejectedText?(hasRejectedText: boolean): void;
}

export function PanelForm({
  schema,
  lookup,
  controls = {},
  messages,
  onSave,
  hideLocked = false,
  className,
  hasFooter,
  onRejectedText,
}: PanelFormProps): ReactElement {
  const allMessages = useStable({ ...ENGLISH, ...messages });
  const settingMessages = useStable(allMessages.settings);
  const settings = useMemo(() => translateSettings(fields(schema), settingMessages), [schema, settingMessages]);
  const stack = useProviderStack();
  const link = useLink(schema, lookup);
  const access = getLinkAccess(stack, lookup);
  const [explanation, lists, rejected] = usePanelConfig(schema, lookup, access.prefix);
  const [editor, drafts] = useEditor({ schema, settings, lookup, stack, explanation, lists });
  const [savedState] = useState(() => new Map<string, unknown>());
  const root = useRef<HTMLDivElement>(null);
  const locale = useLocale(root, allMessages.locale);
  const panel = useStable({
    messages: allMessages,
    locale,
    controls,
    editor,
    prefix: access.prefix,
    savedState,
    hideLocked,
  });
  const [resets, setResets] = useState(0);
  useBeforePaint(() => adoptPanelStyles(root.current as HTMLElement), []);

  const context = { ...access, settings, explanation, messages: allMessages, drafts, lists, rejected };
  const rows = createRowModels(settings, explanation.issues, context).filter((row) => !hideLocked || !isLocked(row));
  const visible = settings.filter((info) => !isHidden(info, explanation.origins));
  const notices = toNotices(getUnclaimedIssues(explanation.issues, visible), context);
  if (!access.higherSources) notices.unshift({ severity: 'warning', message: allMessages.noLink });
  const isTextRejected = rows.some(hasRejectedText);
  const saving = useSave(onSave, () => [{ schema, lookup, stack }], isTextRejected);
  useEffect(() => {
    if (!isTextRejected) return undefined;
    onRejectedText?.(true);
    return () => onRejectedText?.(false);
  }, [isTextRejected, onRejectedText]);

  function resetAll() {
    editor.resetAll(visible.map(({ path }) => path));
    setResets(resets + 1);
  }
  function leave({ target }: FocusEvent) {
    // Ignore the blur when another window takes the focus, as a colour picker's window does.
    if ((target.getRootNode() as Document).activeElement !== target) editor.leave();
  }

  return (
    <div
      ref={root}
      className={className ? `unmarshal-panel ${className}` : 'unmarshal-panel'}
      onBlurCapture={leave}
      onPointerDownCapture={editor.press}
    >
      <PanelContext.Provider value={panel}>
        <SavedRowsProvider rows={onSave && saving.rows} schema={schema} prefix={access.prefix}>
          <SettingsList rows={rows} notices={notices} isLoading={explanation.status === 'loading'} resets={resets} />
        </SavedRowsProvider>
        {hasFooter && access.higherSources && (
          <Footer
            link={link}
            settings={settings}
            explanation={explanation}
            saving={onSave && saving}
            onResetAll={resetAll}
          />
        )}
      </PanelContext.Provider>
    </div>
  );
}

/** A form for a schema's settings that writes to the page's URL. Put it under the same providers as the component. */
export function ConfigPanel(props: ConfigPanelProps): ReactElement {
  return <PanelForm {...props} hasFooter />;
}

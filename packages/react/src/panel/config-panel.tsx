'use client';
import { fields, type Lookup, type Schema } from '@unmarshal/core';
import { toLookups } from '@unmarshal/core/bindings';
import { type ReactElement, useContext, useMemo, useRef, useState } from 'react';
import { SettingsContext } from '../context.js';
import { findView } from '../url/find-view.js';
import { useLink } from '../url/use-link.js';
import { useBeforePaint } from '../use-before-paint.js';
import { useExplain } from '../use-explain.js';
import { CopyLink } from './copy-link.js';
import { isHidden } from './hidden.js';
import { Messages } from './messages.js';
import { Row } from './row.js';
import { otherMessages } from './row-issues.js';
import { groupOf, isChanged, type LinkAccess, matches, stateOf } from './row-state.js';
import { adoptStyles } from './styles.js';
import { useEditor } from './use-editor.js';

export interface ConfigPanelProps {
  schema: Schema;
  /** What the component gives its hook, such as `propsLookup(props)`. */
  lookup?: Lookup | undefined;
}

const NO_LINK =
  'This page does not read settings from its link, so they are read-only. A developer can add urlLookup().';

function useLinkAccess(lookup: Lookup | undefined): LinkAccess {
  const settings = useContext(SettingsContext);
  const stack = toLookups([settings?.overrides ?? [], lookup ?? [], settings?.lookups ?? []]);
  const sources = stack.map(({ source }) => source);
  return {
    prefix: settings?.prefixes[0] ?? '',
    above: findView(settings, lookup) && sources.slice(0, sources.indexOf('url')),
  };
}

/** A form for a schema's settings that writes to the page's link. Put it under the same providers as the component. */
export function ConfigPanel({ schema, lookup }: ConfigPanelProps): ReactElement {
  const all = useMemo(() => fields(schema), [schema]);
  const explanation = useExplain(schema, lookup);
  const link = useLink(schema, lookup);
  const access = useLinkAccess(lookup);
  const [editor, drafts] = useEditor(schema, lookup);
  const [search, setSearch] = useState('');
  // While "changed only" is on, the paths that it has let through. They stay, so that no row vanishes under the hand.
  const [changedOnly, setChangedOnly] = useState<ReadonlySet<string>>();
  const root = useRef<HTMLDivElement>(null);
  useBeforePaint(() => adoptStyles(root.current as HTMLElement), []);

  const listed = all.filter((info) => !isHidden(info, explanation.origins));
  const rows = listed.map((info) => ({
    info,
    state: stateOf(info, all, explanation, access),
    draft: drafts.get(info.path),
  }));
  const changed = rows.filter(({ state, draft }) => isChanged(state) || draft).map(({ info }) => info.path);
  if (changedOnly && changed.some((path) => !changedOnly.has(path))) {
    setChangedOnly(new Set([...changedOnly, ...changed]));
  }
  const shown = rows.filter(({ info }) => matches(info, search) && (changedOnly?.has(info.path) ?? true));
  const groups = new Map<string, typeof rows>();
  for (const row of shown) groups.set(groupOf(row.info), [...(groups.get(groupOf(row.info)) ?? []), row]);
  const troubled = rows.filter(({ state }) => state.issues.length > 0).length;
  const summary = [
    `${shown.length} of ${rows.length} shown`,
    troubled > 0 && `${troubled} to check`,
    explanation.status === 'loading' && 'loading…',
  ];
  const general = otherMessages(explanation, all, listed);
  if (!access.above) general.unshift({ severity: 'warning', message: NO_LINK });

  function resetAll() {
    editor.reset(listed.map(({ path }) => path));
    setChangedOnly(changedOnly && new Set());
  }

  return (
    <div ref={root} className="unmarshal-panel" onBlurCapture={editor.leave} onPointerDownCapture={editor.endBurst}>
      <div className="um-head">
        <input
          type="search"
          className="um-box"
          aria-label="Search settings"
          placeholder="Search settings"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <div className="um-line">
          <label>
            <input
              type="checkbox"
              checked={changedOnly !== undefined}
              onChange={(event) => setChangedOnly(event.target.checked ? new Set() : undefined)}
            />
            Changed only
          </label>
          <span role="status" className="um-quiet">
            {summary.filter(Boolean).join(' · ')}
          </span>
        </div>
        <Messages issues={general} />
      </div>
      <div className="um-body">
        {[...groups].map(([name, members]) => (
          <fieldset key={name} className="um-group">
            <legend>{name || 'General'}</legend>
            {members.map((row) => (
              <Row key={row.info.path} {...row} prefix={access.prefix} editor={editor} />
            ))}
          </fieldset>
        ))}
        {shown.length === 0 && (
          <p className="um-empty um-quiet">{changedOnly && !search ? 'Nothing is changed.' : 'No setting matches.'}</p>
        )}
      </div>
      {access.above && (
        <CopyLink link={link}>
          <button type="button" className="um-button" onClick={resetAll}>
            Reset all
          </button>
        </CopyLink>
      )}
    </div>
  );
}

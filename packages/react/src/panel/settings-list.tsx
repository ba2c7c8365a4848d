'use client';
import { addTo } from '@unmarshal/core/internal';
import { type ReactElement, useState } from 'react';
import { HolderSection } from './holder-section.js';
import { getHolderLabel, matches } from './names.js';
import { Notices } from './notices.js';
import { usePanel } from './panel-context.js';
import type { Notice } from './row-issues.js';
import { isChanged, needsAttention, type RowModel } from './row-model.js';

/** If there are more rows than this, only the first section and those that the link sets start open. */
const MAX_OPEN_ROWS = 16;

interface SettingsListProps {
  rows: RowModel[];
  /** The notices that belong to no row. */
  notices: Notice[];
  isLoading: boolean;
  /** Incremented by each "Reset all". */
  resets: number;
}

function groupByHolder(rows: RowModel[]): Map<string, RowModel[]> {
  const groups = new Map<string, RowModel[]>();
  for (const row of rows) addTo(groups, getHolderLabel(row.info), row);
  return groups;
}

/** The search box and the rows that match it. */
export function SettingsList({ rows, notices, isLoading, resets }: SettingsListProps): ReactElement {
  const { messages } = usePanel();
  const [search, setSearch] = useState('');
  const [foundPaths, setFoundPaths] = useState<string[]>([]);
  // The paths that "changed only" has shown since it was turned on. They stay, so a row never disappears while the user
  // edits it.
  const [changedOnly, setChangedOnly] = useState<{ paths: ReadonlySet<string>; resets: number }>();
  const changed = rows.filter((row) => isChanged(row) || needsAttention(row)).map(({ info }) => info.path);
  if (changedOnly && changedOnly.resets !== resets) setChangedOnly({ paths: new Set(), resets });
  else if (changedOnly && changed.some((path) => !changedOnly.paths.has(path))) {
    setChangedOnly({ paths: new Set([...changedOnly.paths, ...changed]), resets });
  }
  // A row that matched when the search was typed stays, even if the user then renames the card that matched.
  const isFound = (row: RowModel) => foundPaths.includes(row.info.path) || matches(row, search);
  const shown = rows.filter((row) => isFound(row) && (changedOnly?.paths.has(row.info.path) ?? true));
  const toCheck = rows.filter(needsAttention).length;
  const summary = [
    messages.shown(shown.length, rows.length),
    toCheck > 0 && messages.toCheck(toCheck),
    isLoading && messages.loading,
  ];
  const first = rows[0] && getHolderLabel(rows[0].info);

  function find(text: string) {
    setSearch(text);
    setFoundPaths(rows.filter((row) => matches(row, text)).map(({ info }) => info.path));
  }

  return (
    <>
      <div className="um-head">
        <input
          type="search"
          className="um-box"
          aria-label={messages.search}
          placeholder={messages.search}
          value={search}
          onChange={(event) => find(event.target.value)}
        />
        <div className="um-line">
          <label>
            <input
              type="checkbox"
              checked={changedOnly !== undefined}
              onChange={(event) => setChangedOnly(event.target.checked ? { paths: new Set(), resets } : undefined)}
            />
            {messages.changedOnly}
          </label>
          <span role="status" className="um-quiet" dir="auto">
            {summary.filter(Boolean).join(' · ')}
          </span>
        </div>
        <Notices notices={notices} />
      </div>
      <div className="um-body">
        {[...groupByHolder(shown)].map(([name, members]) => (
          <HolderSection
            key={name}
            name={name || messages.general}
            rows={members}
            startsOpen={rows.length <= MAX_OPEN_ROWS || name === first}
            isFiltered={search !== '' || changedOnly !== undefined}
          />
        ))}
        {shown.length === 0 && (
          <p className="um-empty um-quiet">{changedOnly && !search ? messages.nothingChanged : messages.noMatch}</p>
        )}
      </div>
    </>
  );
}

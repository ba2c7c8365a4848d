'use client';
import { addTo } from '@unmarshal/core/internal';
import { type ReactElement, useState } from 'react';
import { Group } from './group.js';
import { groupOf, matches } from './names.js';
import { Notices } from './notices.js';
import { usePanel } from './panel-context.js';
import type { Notice } from './row-issues.js';
import { isChanged, needsLook, type RowModel } from './row-model.js';

/** With more rows than this, only the first group and those that the link sets start open. */
const FEW_ROWS = 16;

interface SettingsListProps {
  rows: RowModel[];
  /** What no row shows. */
  notices: Notice[];
  isLoading: boolean;
  /** Grows at each "Reset all". */
  resets: number;
}

function grouped(rows: RowModel[]): Map<string, RowModel[]> {
  const groups = new Map<string, RowModel[]>();
  for (const row of rows) addTo(groups, groupOf(row.info), row);
  return groups;
}

/** The search, and the rows that it lets through. */
export function SettingsList({ rows, notices, isLoading, resets }: SettingsListProps): ReactElement {
  const { words } = usePanel();
  const [search, setSearch] = useState('');
  // While "changed only" is on, the paths that it has let through. They stay, so that no row vanishes under the hand.
  const [changedOnly, setChangedOnly] = useState<{ paths: ReadonlySet<string>; resets: number }>();
  const changed = rows.filter((row) => isChanged(row) || needsLook(row)).map(({ info }) => info.path);
  if (changedOnly && changedOnly.resets !== resets) setChangedOnly({ paths: new Set(), resets });
  else if (changedOnly && changed.some((path) => !changedOnly.paths.has(path))) {
    setChangedOnly({ paths: new Set([...changedOnly.paths, ...changed]), resets });
  }
  const shown = rows.filter(({ info }) => matches(info, search) && (changedOnly?.paths.has(info.path) ?? true));
  const toCheck = rows.filter(needsLook).length;
  const summary = [
    words.shown(shown.length, rows.length),
    toCheck > 0 && words.toCheck(toCheck),
    isLoading && words.loading,
  ];
  const first = rows[0] && groupOf(rows[0].info);

  return (
    <>
      <div className="um-head">
        <input
          type="search"
          className="um-box"
          aria-label={words.search}
          placeholder={words.search}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <div className="um-line">
          <label>
            <input
              type="checkbox"
              checked={changedOnly !== undefined}
              onChange={(event) => setChangedOnly(event.target.checked ? { paths: new Set(), resets } : undefined)}
            />
            {words.changedOnly}
          </label>
          <span role="status" className="um-quiet" dir="auto">
            {summary.filter(Boolean).join(' · ')}
          </span>
        </div>
        <Notices notices={notices} />
      </div>
      <div className="um-body">
        {[...grouped(shown)].map(([name, members]) => (
          <Group
            key={name}
            name={name || words.general}
            rows={members}
            startsOpen={rows.length <= FEW_ROWS || name === first}
            isFiltered={search !== '' || changedOnly !== undefined}
          />
        ))}
        {shown.length === 0 && (
          <p className="um-empty um-quiet">{changedOnly && !search ? words.nothingChanged : words.noMatch}</p>
        )}
      </div>
    </>
  );
}

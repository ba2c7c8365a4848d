'use client';
import { type ReactElement, useState } from 'react';
import { Counts } from './counts.js';
import { Icon } from './icon.js';
import { Row } from './row.js';
import { isChanged, needsAttention, type RowModel } from './row-model.js';
import { usePanelState } from './use-panel-state.js';

interface HolderSectionProps {
  name: string;
  rows: RowModel[];
  startsOpen: boolean;
  /** Whether a search or "changed only" is active. Sections open while it is, then return to their previous state. */
  isFiltered: boolean;
}

/** The rows of one holder. It is a native `<details>`, so the browser's find-in-page opens it. */
export function HolderSection({ name, rows, startsOpen, isFiltered }: HolderSectionProps): ReactElement {
  const [isUsuallyOpen, setUsuallyOpen] = usePanelState(
    `holder ${name}`,
    () => startsOpen || rows.some((row) => row.resettable || needsAttention(row)),
  );
  const [isOpenInFilter, setOpenInFilter] = useState(true);
  if (!isFiltered && !isOpenInFilter) setOpenInFilter(true);
  const isOpen = isFiltered ? isOpenInFilter : isUsuallyOpen;
  const setOpen = isFiltered ? setOpenInFilter : setUsuallyOpen;
  const description = rows[0]?.info.holders.at(-1)?.description;
  return (
    <details
      className="um-group"
      aria-label={name}
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <Icon name="fold" />
        <span>{name}</span>
        <Counts changed={rows.filter(isChanged).length} toCheck={rows.filter(needsAttention).length} />
      </summary>
      {description && <p className="um-intro um-quiet">{description}</p>}
      {rows.map((row) => (
        <Row key={row.info.path} row={row} />
      ))}
    </details>
  );
}

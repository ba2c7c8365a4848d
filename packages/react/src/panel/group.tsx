'use client';
import { type ReactElement, useState } from 'react';
import { Counts } from './counts.js';
import { Icon } from './icon.js';
import { Row } from './row.js';
import { isChanged, needsLook, type RowModel } from './row-model.js';
import { useKept } from './use-kept.js';

interface GroupProps {
  name: string;
  rows: RowModel[];
  startsOpen: boolean;
  /** A search or "changed only" is on. Groups open for it, and are as they were after it. */
  isFiltered: boolean;
}

/** The rows of one holder. A native `<details>`, so that the browser's own search opens it. */
export function Group({ name, rows, startsOpen, isFiltered }: GroupProps): ReactElement {
  const [isUsuallyOpen, setUsuallyOpen] = useKept(
    `group ${name}`,
    () => startsOpen || rows.some((row) => row.resettable || needsLook(row)),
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
        <Counts changed={rows.filter(isChanged).length} toCheck={rows.filter(needsLook).length} />
      </summary>
      {description && <p className="um-intro um-quiet">{description}</p>}
      {rows.map((row) => (
        <Row key={row.info.path} row={row} />
      ))}
    </details>
  );
}

'use client';
import type { ReactElement } from 'react';
import { CLEAR_SAVED } from '../link-edits.js';
import { ENGLISH_SAVING } from '../messages.js';
import { usePanel } from '../panel-context.js';
import { isIgnoredBlank } from '../read-text.js';
import type { RowModel } from '../row-model.js';
import { useSavedRows } from './saved-rows.js';

interface Clearing {
  /** The row as it is shown. If its saved value is to be cleared, it is empty, says so, and can be reset. */
  row: RowModel;
  /** Returns the value to write for an input's value. Emptying an input clears its saved value. */
  toWritten(value: unknown, text?: string): unknown;
  button: ReactElement | false;
}

export function useClearing(row: RowModel, isMember: boolean, afterClear: () => void): Clearing {
  const { messages, editor } = usePanel();
  const { clearable, cleared } = useSavedRows();
  const { info, readOnly, source, value } = row;
  const { clearSaved, willClear } = { ...ENGLISH_SAVING, ...messages };
  const canClear = !readOnly && clearable.includes(info.path);
  const isCleared = cleared.includes(info.path);
  // A switch or a list has no empty state. A list keeps showing its items until they are cleared.
  const shown = Array.isArray(value) ? value : info.control === 'boolean' ? info.defaultValue : undefined;

  function clear() {
    editor.choose(row, CLEAR_SAVED);
    afterClear();
  }
  return {
    row: isCleared ? { ...row, value: row.inLink ? value : shown, resettable: true, note: willClear } : row,
    toWritten: (next, text = 'not blank') =>
      canClear && (next === undefined || isIgnoredBlank(info, text)) ? CLEAR_SAVED : next,
    button: canClear && !isCleared && !isMember && source === 'sdk' && (
      <button type="button" className="um-clear" onClick={clear}>
        {clearSaved}
      </button>
    ),
  };
}

'use client';
import type { Explanation, Origin, SettingInfo } from '@unmarshal/core';
import { isSet, same, textOf, valuesByKey } from '@unmarshal/core/internal';
import { useState } from 'react';

export type OnSave = (values: Record<string, unknown>) => unknown;

/** The last save. `config` is the one that was handed over. */
interface Attempt {
  config: unknown;
  state: 'saving' | 'saved' | 'failed';
  cause?: string;
}

/** A saved value would win over a preset, so one that follows other settings is not saved until it is set. */
const isWorthSaving = (info: SettingInfo, origin: Origin): boolean =>
  isSet(info, origin) || (origin.applies !== false && !info.workedOut && info.presets.length === 0);

/** A function that saves, and what became of its last call. `saved` holds only until the next change. */
export function useSave(
  onSave: OnSave | undefined,
  all: SettingInfo[],
  explanation: Explanation<unknown>,
): [save: () => void, attempt: Attempt | undefined] {
  const [attempt, setAttempt] = useState<Attempt>();
  const { config } = explanation;

  async function save() {
    if (attempt?.state === 'saving') return;
    setAttempt({ config, state: 'saving' });
    try {
      await onSave?.(valuesByKey(all, explanation, 'sdk', isWorthSaving));
      setAttempt({ config, state: 'saved' });
    } catch (error) {
      setAttempt({ config, state: 'failed', cause: textOf(error) });
    }
  }

  return [save, attempt?.state === 'saved' && !same(attempt.config, config) ? undefined : attempt];
}

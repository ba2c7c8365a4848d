'use client';
import type { Explanation, Origin, SettingInfo } from '@unmarshal/core';
import { isSet, same, textOf, valuesByKey } from '@unmarshal/core/internal';
import { useState } from 'react';
import { usePanel } from './panel-context.js';

export type OnSave = (values: Record<string, unknown>) => unknown;

/** The last save. `config` is the config that was saved. */
interface SaveAttempt {
  config: unknown;
  state: 'saving' | 'saved' | 'failed';
  cause?: string;
}

/** A saved value would win over presets and computed defaults, so such a setting is saved only if it is set. */
const shouldSave = (info: SettingInfo, origin: Origin): boolean =>
  isSet(info, origin) || (origin.applies !== false && !info.workedOut && info.presets.length === 0);

/** Returns the save function and the state of its last call. `saved` lasts until the config changes. */
export function useSave(
  onSave: OnSave | undefined,
  settings: SettingInfo[],
  explanation: Explanation<unknown>,
): [save: () => void, attempt: SaveAttempt | undefined] {
  const [attempt, setAttempt] = useState<SaveAttempt>();
  const { editor } = usePanel();
  const { config } = explanation;

  async function save() {
    if (attempt?.state === 'saving') return;
    setAttempt({ config, state: 'saving' });
    editor.beforeSave();
    try {
      await onSave?.(valuesByKey(settings, explanation, 'sdk', shouldSave));
      setAttempt({ config, state: 'saved' });
    } catch (error) {
      setAttempt({ config, state: 'failed', cause: textOf(error) });
    }
  }

  return [save, attempt?.state === 'saved' && !same(attempt.config, config) ? undefined : attempt];
}

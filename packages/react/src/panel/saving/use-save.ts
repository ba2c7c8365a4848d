'use client';
import { useEffect, useState } from 'react';
import { useBeforePaint } from '../../use-before-paint.js';
import { IDLE, type OnSave, Saver, type SaverState } from './saver.js';
import type { SaveTarget } from './target-link.js';

export type { OnSave, SaveTarget };

export interface Saving extends SaverState {
  save(): void;
}

/** Saves the link's changes for all the targets with one call. Rejected text in an input is a change that is not saved. */
export function useSave(
  onSave: OnSave | undefined,
  getTargets: () => readonly SaveTarget[],
  hasRejectedText = false,
): Saving {
  const [state, setState] = useState(IDLE);
  const [saver] = useState(() => new Saver(setState));
  useBeforePaint(() => saver.setTargets(onSave ? getTargets() : []));
  useEffect(() => {
    window.addEventListener('popstate', saver.afterHistoryChange);
    return () => window.removeEventListener('popstate', saver.afterHistoryChange);
  }, [saver]);
  useBeforePaint(() => () => saver.stop(), [saver]);

  const isDone = state.status.kind === 'saved' || state.status.kind === 'nothing';
  return {
    ...state,
    status: isDone && hasRejectedText ? { kind: 'partly' } : state.status,
    save: () => void (onSave && saver.save(onSave)),
  };
}

'use client';
import { fields, type Lookup, type Schema } from '@unmarshal/core';
import { createResolver, explainResolution, isSet, textOf, valuesByKey } from '@unmarshal/core/internal';
import { useState } from 'react';
import type { PortableStack } from '../../other-versions/portable-stack.js';
import { getAllLookups } from '../../url/find-url-view.js';

export type OnSave = (values: Record<string, unknown>, changes: Record<string, unknown>) => unknown;

/** A schema under one scope. `lookup` has the component's props. */
export interface SaveTarget {
  schema: Schema;
  lookup: Lookup | undefined;
  stack: PortableStack | undefined;
}

export interface Saving {
  save(): void;
  status: 'saving' | 'saved' | 'failed' | undefined;
  cause?: string | undefined;
}

export function useSave(
  onSave: OnSave | undefined,
  getTargets: () => readonly SaveTarget[],
  _hasRejectedText = false,
): Saving {
  const [attempt, setAttempt] = useState<Omit<Saving, 'save'>>({ status: undefined });
  async function save() {
    const [values, changes] = [{}, {}];
    for (const { schema, lookup, stack } of getTargets()) {
      const explanation = explainResolution(createResolver(stack?.prefixes)(getAllLookups(stack, lookup), schema));
      Object.assign(values, valuesByKey(fields(schema), explanation, 'sdk', isSet));
      Object.assign(
        changes,
        valuesByKey(fields(schema), explanation, 'sdk', (_, { source }) => source === 'url'),
      );
    }
    setAttempt({ status: 'saving' });
    try {
      await onSave?.(values, changes);
      setAttempt({ status: 'saved' });
    } catch (error) {
      setAttempt({ status: 'failed', cause: textOf(error) });
    }
  }
  return { save, ...attempt };
}
